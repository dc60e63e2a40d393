package ddr.contact.api.mesh;

import ddr.contact.api.Vector3;
import java.math.BigDecimal;
import java.math.MathContext;

/** The vertices that cells use, numbered anew. Measures are made of differences, so map-sized coordinates cost no more digits. */
final class Points {
    private static final int ROUNDING_ULPS = 8;
    private static final MathContext SHOWN_DIGITS = new MathContext(9);

    final double[] xyz;

    /** For each given vertex its new number; those that no cell uses get numbers from {@link #count} on. */
    private final int[] numbers;

    /** Takes for each given vertex the one that stands for it, which is itself or an earlier one. */
    Points(Draft draft, int[] standIns) {
        boolean[] used = new boolean[draft.vertexCount];
        for (int cell = 0; cell < draft.cells.count(); cell++) {
            if (draft.shapes.get(cell) != CellShape.POLYHEDRON) {
                mark(draft.cells, cell, standIns, used);
            }
        }
        for (int polygon = 0; polygon < draft.polygons.count(); polygon++) {
            mark(draft.polygons, polygon, standIns, used);
        }
        int count = 0;
        for (boolean isUsed : used) {
            count += isUsed ? 1 : 0;
        }
        xyz = new double[3 * count];
        numbers = new int[used.length];
        int next = 0;
        for (int vertex = 0; vertex < used.length; vertex++) {
            if (used[vertex]) {
                System.arraycopy(draft.coordinates, 3 * vertex, xyz, 3 * next, 3);
                numbers[vertex] = next++;
            } else {
                numbers[vertex] = standIns[vertex] == vertex ? count + vertex : numbers[standIns[vertex]];
            }
        }
    }

    /** Writes a position for a message. */
    static String show(Vector3 point) {
        return "(" + show(point.x()) + ", " + show(point.y()) + ", " + show(point.z()) + ")";
    }

    int count() {
        return xyz.length / 3;
    }

    int[] renumbered(int[] givenVertices) {
        return Loops.pick(numbers, givenVertices);
    }

    Vector3 at(int vertex) {
        return Vector3.of(xyz, 3 * vertex);
    }

    Vector3 between(int from, int to) {
        return new Vector3(xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]);
    }

    /** Returns how far a vertex may be from its true place for having been written with 16 digits. */
    double rounding(int vertex) {
        return ROUNDING_ULPS * Math.ulp(Math.abs(xyz[3 * vertex]) + Math.abs(xyz[3 * vertex + 1]) + Math.abs(xyz[3 * vertex + 2]));
    }

    /** Returns the area of a polygon times its normal. */
    Vector3 areaVector(int[] loop) {
        Vector3 sum = Vector3.ZERO;
        for (int k = 2; k < loop.length; k++) {
            sum = sum.plus(between(loop[0], loop[k - 1]).cross(between(loop[0], loop[k])));
        }
        return sum.times(0.5);
    }

    double diameter(int[] vertices) {
        double largest = 0;
        for (int k = 1; k < vertices.length; k++) {
            for (int before = 0; before < k; before++) {
                Vector3 line = between(vertices[before], vertices[k]);
                largest = Math.max(largest, line.dot(line));
            }
        }
        return Math.sqrt(largest);
    }

    /** Tells whether closed faces turn clockwise from outside. A warped face counts as the fan around its mean point. */
    boolean isInsideOut(int[][] loops) {
        int origin = loops[0][0];
        double volume = 0;
        for (int[] loop : loops) {
            Vector3 area = areaVector(loop);
            for (int vertex : loop) {
                volume += between(origin, vertex).dot(area) / loop.length;
            }
        }
        return volume < 0;
    }

    private static void mark(Lists lists, int list, int[] standIns, boolean[] used) {
        for (int k = 0; k < lists.size(list); k++) {
            used[standIns[lists.get(list, k)]] = true;
        }
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
}
