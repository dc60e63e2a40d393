package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** Halves tetrahedra, or the prisms of a slab, across their longest edge until no node hangs (Rivara, 1984). They keep their kind and a fair shape. */
final class EdgeBisection implements Halving {
    private final Subdivision parts;
    private final int axis;
    private final List<int[]> corners = new ArrayList<>();

    EdgeBisection(Subdivision parts, OptionalInt slab) {
        axis = slab.orElse(2);
        this.parts = parts;
        Mesh mesh = parts.mesh;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double level = slab.isPresent() ? mesh.cellCentre(cell).get(axis) : Double.POSITIVE_INFINITY;
            corners.add(Arrays.stream(Subdivision.list(mesh.cellVertices(), cell))
                    .filter(vertex -> mesh.vertex(vertex).get(axis) < level)
                    .sorted()
                    .toArray());
        }
    }

    @Override
    public boolean halve(int cell) {
        int[] all = corners.get(cell);
        int[] edge = longestEdge(all);
        Vector3 middle = at(edge[0]).plus(at(edge[1]).minus(at(edge[0])).times(0.5));
        List<Vector3> others = Arrays.stream(all)
                .filter(corner -> corner != edge[0] && corner != edge[1])
                .mapToObj(corner -> at(corner).minus(middle))
                .toList();
        Vector3 normal = others.get(0).cross(others.size() > 1 ? others.get(1) : Vector3.unit(axis));
        double scale = 1 / at(edge[1]).minus(middle).dot(normal);
        if (!parts.cut(cell, vertex -> scale * at(vertex).minus(middle).dot(normal))
                || parts.cutOf(edge[0], edge[1]) < 0) {
            throw new InputException(
                    "Element " + parts.mesh.cellLabel(parts.cells.get(cell).origin())
                            + " is too flat or too small for its coordinates to be refined further. Mesh it better, or move the model nearer to the origin.");
        }
        int added = parts.cutOf(edge[0], edge[1]);
        corners.set(
                cell,
                Arrays.stream(all)
                        .map(corner -> corner == edge[1] ? added : corner)
                        .sorted()
                        .toArray());
        corners.add(Arrays.stream(all)
                .map(corner -> corner == edge[0] ? added : corner)
                .sorted()
                .toArray());
        return true;
    }

    @Override
    public boolean mustFollow(int cell) {
        int[] all = corners.get(cell);
        for (int k = 1; k < all.length; k++) {
            for (int before = 0; before < k; before++) {
                if (parts.cutOf(all[before], all[k]) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The corners are sorted, so all cells at a face break a tie between its edges alike. */
    private int[] longestEdge(int[] all) {
        int[] longest = {all[0], all[1]};
        for (int k = 2; k < all.length; k++) {
            for (int before = 0; before < k; before++) {
                longest = at(all[k]).minus(at(all[before])).norm()
                                > at(longest[1]).minus(at(longest[0])).norm()
                        ? new int[] {all[before], all[k]}
                        : longest;
            }
        }
        return longest;
    }

    private Vector3 at(int vertex) {
        return parts.points.get(vertex);
    }
}
