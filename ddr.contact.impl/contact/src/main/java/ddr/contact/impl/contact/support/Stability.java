package ddr.contact.impl.contact.support;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Which blocks the supports leave to contact alone, and what becomes of them. */
public final class Stability {
    /** A drift is a runaway if rigid motions of loose blocks explain all but this share of it. */
    private static final double NOT_RIGID = 0.02;

    private final DiscreteModel model;
    private final Supports supports;
    private final RockBlocks blocks;
    private final BitSet loose = new BitSet();

    /** The fracture faces around each loose block that has no face on the outer boundary. */
    private final Map<Integer, List<Integer>> enclosed = new HashMap<>();

    public Stability(DiscreteModel model, Supports supports) {
        this.model = model;
        this.supports = supports;
        blocks = new RockBlocks(model, supports, face -> true);
        for (int block = 0; block < blocks.count(); block++) {
            loose.set(block, blocks.freeMotion(block).isPresent());
        }
        loose.stream().forEach(block -> enclosed.put(block, new ArrayList<>()));
        for (int face = 0; !enclosed.isEmpty() && face < model.mesh().faceCount(); face++) {
            if (model.mesh().faceCell(face, 1) < 0 && !model.isOnSlabSide(face)) {
                enclosed.remove(blocks.of(model.mesh().faceCell(face, 0)));
            }
        }
        for (int face = 0; face < model.split().fractureFaceCount(); face++) {
            for (int block : looseSides(face).filter(enclosed::containsKey).toArray()) {
                walls(block).add(face);
            }
        }
    }

    /** The radius of the smaller of the blocks that only contact can hold and that a fracture face bounds, if there is one. */
    public OptionalDouble looseBlockRadius(int face) {
        return looseSides(face).mapToDouble(blocks::radius).min();
    }

    /** The smaller of the blocks that a fracture face bounds and that rock encloses, if there is one. */
    public OptionalInt enclosedBlock(int face) {
        return looseSides(face)
                .filter(enclosed::containsKey)
                .reduce((a, b) -> blocks.radius(a) <= blocks.radius(b) ? a : b);
    }

    /** The fracture faces around a block that rock encloses; none for any other block. */
    public List<Integer> walls(int block) {
        return enclosed.getOrDefault(block, List.of());
    }

    /** Names a block, to follow "the block". */
    public String describe(int block) {
        return blocks.describe(block);
    }

    private IntStream looseSides(int face) {
        int plus = blocks.of(model.split().plusCell(face));
        int minus = blocks.of(model.split().minusCell(face));
        return plus == minus ? IntStream.empty() : IntStream.of(plus, minus).filter(loose::get);
    }

    /** Says which body the supports would not hold even if every fracture stuck. */
    public Optional<String> unsupportedBody() {
        if (loose.isEmpty()) {
            return Optional.empty();
        }
        RockBlocks bodies = new RockBlocks(model, supports, face -> false);
        return firstFree(
                bodies,
                (body, motion) -> "No equilibrium: the body " + body + " has no support that stops it, and is free to "
                        + motion + ". Prescribe a displacement on part of its boundary.");
    }

    /** Says which block is in balance but could be so elsewhere too, since neither contact nor friction resists some motion of it. */
    public Optional<String> undeterminedBlock(List<FaceResult> faces) {
        if (loose.isEmpty()) {
            return Optional.empty();
        }
        RockBlocks clusters =
                new RockBlocks(model, supports, face -> faces.get(face).shearBound() == 0);
        SplitMesh split = model.split();
        for (int face = 0; face < faces.size(); face++) {
            int plus = clusters.of(split.plusCell(face));
            int minus = clusters.of(split.minusCell(face));
            if (plus != minus && !faces.get(face).state().isOpen()) {
                Vector3 centre = model.mesh().faceCentre(split.fractureFace(face));
                clusters.hold(plus, centre, model.normal(face));
                clusters.hold(minus, centre, model.normal(face));
            }
        }
        return firstFree(
                clusters,
                (block, motion) -> "The block " + block + " is in balance, but nothing stops it if it should " + motion
                        + ". Its displacement, and the jumps on its walls, hold that motion in an arbitrary amount.");
    }

    /** Says which block runs away, if a change of the solver's nodes is a rigid motion of loose blocks and nothing else. */
    public Optional<Runaway> runaway(double[] drift) {
        if (loose.isEmpty()) {
            return Optional.empty();
        }
        SparseRows values = model.space().vertexValues();
        int[] blockOfVertex = new int[model.split().vertexCount()];
        IndexLists corners = model.split().cellVertices();
        for (int cell = 0; cell < corners.count(); cell++) {
            for (int k = 0; k < corners.size(cell); k++) {
                blockOfVertex[corners.get(cell, k)] = blocks.of(cell);
            }
        }
        List<RigidFit> fits =
                IntStream.range(0, blocks.count()).mapToObj(blocks::newFit).toList();
        for (int vertex = 0; vertex < blockOfVertex.length; vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                fits.get(blockOfVertex[vertex])
                        .add(model.vertex(vertex), Vector3.unit(axis), values.apply(vertex, drift, axis));
            }
        }
        List<RigidMotion> motions = fits.stream().map(RigidFit::motion).toList();
        int fastest = loose.stream()
                .boxed()
                .max(Comparator.comparingDouble(block -> motions.get(block).size()))
                .orElseThrow();
        double allowed = NOT_RIGID * motions.get(fastest).size();
        for (int vertex = 0; vertex < blockOfVertex.length; vertex++) {
            Vector3 rigid = motions.get(blockOfVertex[vertex]).at(model.vertex(vertex));
            for (int axis = 0; axis < 3; axis++) {
                if (!(Math.abs(values.apply(vertex, drift, axis) - rigid.get(axis)) < allowed)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new Runaway(
                fastest,
                "the block " + blocks.describe(fastest)
                        + " cannot be held by contact and friction, and would "
                        + motions.get(fastest).describe()
                        + " without end. Support it, lower the load, or raise the friction."));
    }

    private static Optional<String> firstFree(RockBlocks pieces, java.util.function.BinaryOperator<String> message) {
        return IntStream.range(0, pieces.count())
                .mapToObj(piece -> pieces.freeMotion(piece)
                        .map(motion -> message.apply(pieces.describe(piece), motion.describe())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A block that creeps on for ever, and what to say of it. */
    public record Runaway(int block, String message) {}
}
