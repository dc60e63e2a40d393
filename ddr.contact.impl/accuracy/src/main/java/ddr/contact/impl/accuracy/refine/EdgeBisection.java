package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Halves all tetrahedra around an edge at once, or all prisms of a slab, so that they keep their kind and no node hangs. Much longer
 * edges of theirs are cut first (after Rivara, 1984), which keeps a fair shape.
 */
final class EdgeBisection implements Halving {
    /** An edge may be cut if it has this share of the longest. With 1, a cut at a rim would run on through all of a graded mesh. */
    private static final double LONG_ENOUGH = 0.75;

    private final Subdivision parts;
    private final int axis;
    private final List<int[]> corners = new ArrayList<>();
    private final List<List<Integer>> cellsAt = new ArrayList<>();

    record Edge(int from, int to) {}

    EdgeBisection(Subdivision parts, OptionalInt slab) {
        axis = slab.orElse(2);
        this.parts = parts;
        Mesh mesh = parts.mesh;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double level = slab.isPresent() ? mesh.cellCentre(cell).get(axis) : Double.POSITIVE_INFINITY;
            add(Arrays.stream(Subdivision.list(mesh.cellVertices(), cell))
                    .filter(vertex -> mesh.vertex(vertex).get(axis) < level)
                    .toArray());
        }
    }

    @Override
    public boolean halve(int cell, IntConsumer halved) {
        cutFairly(longestEdge(cell), halved);
        return true;
    }

    List<Edge> edges(int cell) {
        int[] all = corners.get(cell);
        List<Edge> edges = new ArrayList<>();
        for (int k = 1; k < all.length; k++) {
            for (int before = 0; before < k; before++) {
                edges.add(new Edge(all[before], all[k]));
            }
        }
        return edges;
    }

    /** Cuts an edge, however short it is. */
    void cut(Edge edge, IntConsumer halved) {
        for (int cell : around(edge)) {
            cut(cell, edge);
            halved.accept(cell);
        }
    }

    private void cutFairly(Edge edge, IntConsumer halved) {
        for (Optional<Edge> longer = farLonger(edge); longer.isPresent(); longer = farLonger(edge)) {
            cutFairly(longer.get(), halved);
        }
        cut(edge, halved);
    }

    private Optional<Edge> farLonger(Edge edge) {
        return around(edge).stream()
                .map(this::longestEdge)
                .max(Comparator.comparingDouble(this::length))
                .filter(longest -> LONG_ENOUGH * length(longest) > length(edge));
    }

    private void cut(int cell, Edge edge) {
        int[] all = corners.get(cell);
        Vector3 middle = at(edge.from).plus(at(edge.to).minus(at(edge.from)).times(0.5));
        List<Vector3> others = Arrays.stream(all)
                .filter(corner -> corner != edge.from && corner != edge.to)
                .mapToObj(corner -> at(corner).minus(middle))
                .toList();
        Vector3 normal = others.get(0).cross(others.size() > 1 ? others.get(1) : Vector3.unit(axis));
        double scale = 1 / at(edge.to).minus(middle).dot(normal);
        if (!parts.cut(cell, vertex -> scale * at(vertex).minus(middle).dot(normal))
                || parts.cutOf(edge.from, edge.to) < 0) {
            throw new InputException(
                    "Element " + parts.mesh.cellLabel(parts.cells.get(cell).origin())
                            + " is too flat or too small for its coordinates to be refined further. Mesh it better, or move the model nearer to the origin.");
        }
        int added = parts.cutOf(edge.from, edge.to);
        add(replaced(all, edge.from, added));
        corners.set(cell, replaced(all, edge.to, added));
        cellsAt.get(edge.to).remove(Integer.valueOf(cell));
        cellsAt.get(added).add(cell);
    }

    private void add(int[] cell) {
        while (cellsAt.size() < parts.points.size()) {
            cellsAt.add(new ArrayList<>());
        }
        for (int corner : cell) {
            cellsAt.get(corner).add(corners.size());
        }
        corners.add(cell);
    }

    private List<Integer> around(Edge edge) {
        return cellsAt.get(edge.from).stream()
                .filter(cellsAt.get(edge.to)::contains)
                .toList();
    }

    private Edge longestEdge(int cell) {
        return Collections.max(edges(cell), Comparator.comparingDouble(this::length));
    }

    private double length(Edge edge) {
        return at(edge.from).minus(at(edge.to)).norm();
    }

    private Vector3 at(int vertex) {
        return parts.points.get(vertex);
    }

    private static int[] replaced(int[] corners, int old, int added) {
        return IntStream.of(corners)
                .map(corner -> corner == old ? added : corner)
                .toArray();
    }
}
