package ddr.contact.api.mesh.build;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** The vertices that cells use, numbered anew. Measures are made of differences, so map-sized coordinates cost no more digits. */
final class Points {
    private static final double ROUNDING = 1e-15;
    private static final int SHOWN_DIGITS = 9;

    final double[] xyz;

    /** Whether every coordinate is a {@code float}, as VTK's are by default. */
    final boolean singlePrecision;

    /** For each given vertex its new number; those that no cell uses get numbers from {@link #count} on. */
    private final int[] numbers;

    /** Takes for each given vertex the one that stands for it, which is itself or an earlier one. */
    Points(MeshInput draft, int[] standIns) {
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
        singlePrecision = Arrays.stream(xyz).allMatch(value -> (float) value == value);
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
        return new Vector3(
                xyz[3 * to] - xyz[3 * from], xyz[3 * to + 1] - xyz[3 * from + 1], xyz[3 * to + 2] - xyz[3 * from + 2]);
    }

    /** Returns how far a vertex may be from its true place for having been written with 16 digits. */
    double rounding(int vertex) {
        return ROUNDING * magnitude(vertex);
    }

    double magnitude(int vertex) {
        return Math.abs(xyz[3 * vertex]) + Math.abs(xyz[3 * vertex + 1]) + Math.abs(xyz[3 * vertex + 2]);
    }

    /** Adds twice the area of a triangle times its normal to three numbers of an array. */
    void addCross(int a, int b, int c, double[] sum, int at) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        sum[at] += uy * vz - uz * vy;
        sum[at + 1] += uz * vx - ux * vz;
        sum[at + 2] += ux * vy - uy * vx;
    }

    /** Returns the area of a polygon times its normal. */
    Vector3 areaVector(int[] loop) {
        double[] sum = new double[3];
        for (int k = 2; k < loop.length; k++) {
            addCross(loop[0], loop[k - 1], loop[k], sum, 0);
        }
        return new Vector3(sum[0] / 2, sum[1] / 2, sum[2] / 2);
    }

    double diameter(int[] vertices, int from, int to) {
        double largest = 0;
        for (int k = from + 1; k < to; k++) {
            for (int before = from; before < k; before++) {
                double square = squaredDistance(3 * vertices[k], 3 * vertices[before]);
                if (square > largest) {
                    largest = square;
                }
            }
        }
        return Math.sqrt(largest);
    }

    /** Returns how far the first of some vertices is from the farthest: at least half their diameter, and quicker to find. */
    double reach(int[] vertices, int from, int to) {
        double largest = 0;
        for (int k = from + 1; k < to; k++) {
            largest = Math.max(largest, squaredDistance(3 * vertices[from], 3 * vertices[k]));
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
                volume += height(origin, vertex, area) / loop.length;
            }
        }
        return volume < 0;
    }

    /** Returns the scalar product of a direction with the line between two vertices. */
    double height(int from, int to, Vector3 direction) {
        return (xyz[3 * to] - xyz[3 * from]) * direction.x()
                + (xyz[3 * to + 1] - xyz[3 * from + 1]) * direction.y()
                + (xyz[3 * to + 2] - xyz[3 * from + 2]) * direction.z();
    }

    private double squaredDistance(int a, int b) {
        double x = xyz[a] - xyz[b];
        double y = xyz[a + 1] - xyz[b + 1];
        double z = xyz[a + 2] - xyz[b + 2];
        return x * x + y * y + z * z;
    }

    private static void mark(Lists lists, int list, int[] standIns, boolean[] used) {
        for (int at = lists.starts[list]; at < lists.starts[list + 1]; at++) {
            used[standIns[lists.indices[at]]] = true;
        }
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(SHOWN_DIGITS))
                .stripTrailingZeros()
                .toPlainString();
    }
}
