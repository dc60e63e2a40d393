package ddr.contact.impl.contact.support;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The pieces into which some of the fracture faces cut the mesh, and how the supports hold each. */
final class RockBlocks {
    private final DiscreteModel model;
    private final int[] blockOfCell;
    private final List<Block> blocks = new ArrayList<>();

    /** Finds the blocks; {@code cuts} tells, by their number, the fracture faces that part them. */
    RockBlocks(DiscreteModel model, Supports supports, IntPredicate cuts) {
        this.model = model;
        blockOfCell = new int[model.mesh().cellCount()];
        Arrays.fill(blockOfCell, -1);
        int[] queue = new int[blockOfCell.length];
        for (int seed = 0; seed < blockOfCell.length; seed++) {
            if (blockOfCell[seed] < 0) {
                blocks.add(measure(queue, flood(seed, queue, cuts)));
            }
        }
        SparseRows interpolation = model.space().vertexInterpolation();
        for (HeldNode node : supports.nodes()) {
            Vector3 position = Vector3.ZERO;
            for (int k = 0; k < interpolation.columns().size(node.node()); k++) {
                position = position.plus(model.vertex(interpolation.columns().get(node.node(), k))
                        .times(interpolation.weight(node.node(), k)));
            }
            for (HeldNode.Hold hold : node.holds()) {
                hold(of(model.mesh().faceCell(node.face(), 0)), position, hold.direction());
            }
        }
    }

    int count() {
        return blocks.size();
    }

    int of(int cell) {
        return blockOfCell[cell];
    }

    /** Notes that a block cannot move along a direction at a point. */
    void hold(int block, Vector3 point, Vector3 direction) {
        blocks.get(block).holds().add(point, direction, 0);
    }

    double radius(int block) {
        return blocks.get(block).radius();
    }

    Optional<RigidMotion> freeMotion(int block) {
        return blocks.get(block).holds().freeMotion();
    }

    RigidFit newFit(int block) {
        return new RigidFit(blocks.get(block).centre(), blocks.get(block).radius());
    }

    /** Names a block by its size, place and groups, to follow "the block" or "the body". */
    String describe(int block) {
        Block found = blocks.get(block);
        List<String> volumes = model.mesh().groups().stream()
                .filter(group -> group.dimension() == 3 && members(group).anyMatch(cell -> blockOfCell[cell] == block))
                .map(Group::name)
                .toList();
        List<String> walls = model.fractureGroups().entrySet().stream()
                .filter(entry -> members(entry.getValue()).anyMatch(face -> bounds(face, block)))
                .map(Map.Entry::getKey)
                .toList();
        return "of " + found.cells() + (found.cells() == 1 ? " cell" : " cells") + " around "
                + Phrases.point(found.centre(), 10 * found.radius())
                + (volumes.isEmpty() ? "" : " in " + Phrases.quoted(volumes))
                + (walls.isEmpty() ? "" : ", cut off by " + Phrases.quoted(walls) + ",");
    }

    private boolean bounds(int face, int block) {
        return (of(model.mesh().faceCell(face, 0)) == block) != (of(model.mesh().faceCell(face, 1)) == block);
    }

    private static IntStream members(Group group) {
        return IntStream.range(0, group.size()).map(group::member);
    }

    private int flood(int seed, int[] queue, IntPredicate cuts) {
        Mesh mesh = model.mesh();
        IndexLists faces = mesh.cellFaces();
        int size = 0;
        queue[size++] = seed;
        blockOfCell[seed] = blocks.size();
        for (int next = 0; next < size; next++) {
            int cell = queue[next];
            for (int k = 0; k < faces.size(cell); k++) {
                int face = faces.get(cell, k);
                int other = mesh.faceCell(face, mesh.faceCell(face, 0) == cell ? 1 : 0);
                int index = model.split().fractureIndex(face);
                if (other >= 0 && blockOfCell[other] < 0 && (index < 0 || !cuts.test(index))) {
                    blockOfCell[other] = blocks.size();
                    queue[size++] = other;
                }
            }
        }
        return size;
    }

    private Block measure(int[] cells, int count) {
        Mesh mesh = model.mesh();
        Vector3 origin = mesh.cellCentre(cells[0]);
        Vector3 moment = Vector3.ZERO;
        double volume = 0;
        double inertia = 0;
        for (int k = 0; k < count; k++) {
            Vector3 offset = mesh.cellCentre(cells[k]).minus(origin);
            double cellVolume = mesh.cellVolume(cells[k]);
            volume += cellVolume;
            moment = moment.plus(offset.times(cellVolume));
            inertia +=
                    cellVolume * (offset.dot(offset) + mesh.cellDiameter(cells[k]) * mesh.cellDiameter(cells[k]) / 12);
        }
        Vector3 shift = moment.times(1 / volume);
        double radius = Math.sqrt(inertia / volume - shift.dot(shift));
        return new Block(count, origin.plus(shift), radius, new RigidFit(origin.plus(shift), radius));
    }

    private record Block(int cells, Vector3 centre, double radius, RigidFit holds) {}
}
