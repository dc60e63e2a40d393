package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mesh that was cut from another, with the same groups.
 *
 * @param parents for each cell, the other's cell that it is a part of
 */
public record FinerMesh(Mesh mesh, int[] parents) {
    /** Returns a mesh uncut. */
    public static FinerMesh same(Mesh mesh) {
        return new FinerMesh(mesh, IntStream.range(0, mesh.cellCount()).toArray());
    }

    static FinerMesh of(Subdivision parts, Monitor monitor) {
        Mesh coarse = parts.mesh;
        boolean plane = coarse.thickness().isPresent();
        double level = coarse.cellCentre(0).z();
        MeshBuilder builder = new MeshBuilder();
        parts.points.forEach(at -> builder.addVertex(at.x(), at.y(), plane ? level : at.z()));
        List<Map<Integer, List<Integer>>> tags = List.of(new HashMap<>(), new HashMap<>());
        for (Group group : coarse.groups()) {
            builder.name(group.dimension() - (plane ? 1 : 0), group.tag(), group.name());
            IntStream.range(0, group.size())
                    .forEach(k -> tags.get(group.dimension() - 2)
                            .computeIfAbsent(group.member(k), unused -> new ArrayList<>(1))
                            .add(group.tag()));
        }
        IntPredicate isAtBack = vertex -> parts.points.get(vertex).z() < level;
        for (int cell = 0; cell < parts.cells.size(); cell++) {
            monitor.checkCancelled();
            List<Subdivision.Panel> faces = parts.faces(cell);
            int[][] loops = faces.stream().map(parts::loop).toArray(int[][]::new);
            List<Integer> volumes =
                    tags.get(1).getOrDefault(parts.cells.get(cell).origin(), List.of());
            if (plane) {
                int[] back = Arrays.stream(loops)
                        .filter(loop -> Arrays.stream(loop).allMatch(isAtBack))
                        .findFirst()
                        .orElseThrow();
                builder.addFace(back);
                volumes.forEach(tag -> builder.tagFace(tag, back));
            } else {
                int added = addCell(builder, loops);
                builder.label(added, coarse.cellLabel(parts.cells.get(cell).origin()));
                volumes.forEach(tag -> builder.tagCell(tag, added));
            }
            for (int k = 0; k < loops.length; k++) {
                for (int tag : tags.get(0).getOrDefault(faces.get(k).origin, List.of())) {
                    int[] ends =
                            plane ? Arrays.stream(loops[k]).filter(isAtBack).toArray() : loops[k];
                    if (!plane) {
                        builder.tagFace(tag, ends);
                    } else if (ends.length == 2) {
                        builder.tagEdge(tag, ends[0], ends[1]);
                    }
                }
            }
        }
        coarse.warnings().forEach(builder::warning);
        return new FinerMesh(
                builder.build(monitor),
                parts.cells.stream().mapToInt(Subdivision.Part::origin).toArray());
    }

    /** Schemes are much faster on a tetrahedron that is given as one. */
    private static int addCell(MeshBuilder builder, int[][] loops) {
        int[] corners = loops.length == 4
                ? Arrays.stream(loops).flatMapToInt(Arrays::stream).distinct().toArray()
                : new int[0];
        return corners.length == 4 ? builder.addCell(CellShape.TETRAHEDRON, corners) : builder.addPolyhedron(loops);
    }
}
