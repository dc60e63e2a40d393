package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Problem;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Where a clamped surface meets a free one, the stress is singular too, and stiffens the whole of a small model. */
final class Clamps {
    private Clamps() {}

    /** Returns the edges there. */
    static IntStream rims(Problem problem) {
        Mesh mesh = problem.mesh();
        int axes = mesh.thickness().isPresent() ? 2 : 3;
        BitSet clamped = new BitSet();
        BitSet held = new BitSet();
        for (Boundary boundary : problem.boundaries()) {
            long count = IntStream.range(0, axes)
                    .filter(axis -> boundary.displacement(axis).isPresent())
                    .count();
            for (Group group : boundary.groups()) {
                for (int k = 0; k < group.size(); k++) {
                    if (count == axes) {
                        edges(mesh, group.member(k)).forEach(clamped::set);
                    }
                    if (count > 0 || boundary.normalDisplacement().isPresent()) {
                        held.set(group.member(k));
                    }
                }
            }
        }
        return IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.faceCell(face, 1) < 0 && !held.get(face))
                .filter(face -> axes == 3 || Math.abs(mesh.faceNormal(face).z()) < 0.5)
                .flatMap(face -> edges(mesh, face))
                .filter(clamped::get);
    }

    private static IntStream edges(Mesh mesh, int face) {
        return IntStream.of(Subdivision.list(mesh.faceEdges(), face));
    }
}
