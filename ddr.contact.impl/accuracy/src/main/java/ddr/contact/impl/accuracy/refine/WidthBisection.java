package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Halves any polyhedron by a plane across the edge along which it is widest. Its neighbours keep the new nodes as hanging ones. */
final class WidthBisection implements Halving {
    /** As a share of the width: a cut goes through a vertex this near to the middle, so as to leave no short edge. */
    private static final double THROUGH_VERTEX = 0.17;

    /** A cell with more faces than this, or than twice as many as at first, is far coarser than its neighbours. */
    private static final int MOST_FACES = 24;

    private final Subdivision parts;
    private final OptionalInt slab;
    private final BitSet uncut = new BitSet();

    WidthBisection(Subdivision parts, OptionalInt slab) {
        this.slab = slab;
        this.parts = parts;
    }

    @Override
    public boolean halve(int cell, IntConsumer halved) {
        List<Vector3> corners =
                Arrays.stream(parts.vertices(cell)).mapToObj(parts.points::get).toList();
        Vector3 origin = corners.get(0);
        Function<Vector3, DoubleSummaryStatistics> extent = direction -> corners.stream()
                .mapToDouble(corner -> corner.minus(origin).dot(direction))
                .summaryStatistics();
        List<Vector3> directions = directions(cell);
        directions.sort(Comparator.comparingDouble(direction ->
                extent.apply(direction).getMin() - extent.apply(direction).getMax()));
        for (Vector3 direction : directions) {
            DoubleSummaryStatistics span = extent.apply(direction);
            double middle = (span.getMin() + span.getMax()) / 2;
            double height = corners.stream()
                    .map(corner -> corner.minus(origin).dot(direction))
                    .filter(near -> Math.abs(near - middle) < THROUGH_VERTEX * (span.getMax() - span.getMin()))
                    .min(Comparator.comparingDouble(near -> Math.abs(near - middle)))
                    .orElse(middle);
            if (parts.cut(cell, vertex -> parts.points.get(vertex).minus(origin).dot(direction) - height)) {
                halved.accept(cell);
                return true;
            }
        }
        uncut.set(cell);
        return false;
    }

    @Override
    public boolean mustFollow(int cell) {
        return !uncut.get(cell)
                && parts.faces(cell).size()
                        > Math.max(
                                MOST_FACES,
                                2
                                        * parts.mesh
                                                .cellFaces()
                                                .size(parts.cells.get(cell).origin()));
    }

    private List<Vector3> directions(int cell) {
        List<Vector3> directions = new ArrayList<>();
        for (Subdivision.Panel face : parts.faces(cell)) {
            for (int k = 0; k < face.loop.length; k++) {
                Vector3 edge =
                        parts.points.get(face.loop[k]).minus(parts.points.get(face.loop[(k + 1) % face.loop.length]));
                Vector3 direction = edge.times(1 / edge.norm());
                if ((slab.isEmpty() || Math.abs(direction.get(slab.getAsInt())) < 0.5)
                        && directions.stream().noneMatch(other -> Math.abs(other.dot(direction)) > 0.999)) {
                    directions.add(direction);
                }
            }
        }
        return directions;
    }
}
