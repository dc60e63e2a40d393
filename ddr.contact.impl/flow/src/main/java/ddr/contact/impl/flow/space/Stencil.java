package ddr.contact.impl.flow.space;

import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The hybrid finite volume scheme (Eymard, Gallou&euml;t and Herbin, 2010) on a cell with its faces, or a fracture face with its edges.
 *
 * @param node that of the cell or fracture face itself
 */
record Stencil(int node, double measure, int dimension, List<Side> sides) {
    /** A side is taken to lie at least this share of the mean distance from the barycentre, which a non-convex shape needs. */
    private static final double LEAST_DISTANCE = 0.1;

    /** A side with its outward normal, and the offset of its barycentre. */
    record Side(int node, double measure, Vector3 normal, Vector3 offset) {}

    /** Takes the conductance between two nodes. */
    interface Links {
        void add(int one, int other, double conductance);
    }

    /** Exact for a linear field. */
    Vector3 gradient(IntToDoubleFunction values) {
        return sides.stream()
                .map(side -> side.normal.times(
                        side.measure / measure * (values.applyAsDouble(side.node) - values.applyAsDouble(node))))
                .reduce(Vector3.ZERO, Vector3::plus);
    }

    /** The energy is that of the gradient plus a penalty on what it leaves over. It has no constant part, so it is a sum over pairs of nodes. */
    void addLinks(Vector3 mobility, Links links) {
        int count = sides.size();
        double least = LEAST_DISTANCE
                * dimension
                * measure
                / sides.stream().mapToDouble(Side::measure).sum();
        Vector3[] slopes = sides.stream()
                .map(side -> side.normal.times(side.measure / measure))
                .toArray(Vector3[]::new);
        double[][] matrix = new double[count][count];
        double[] leftOver = new double[count];
        for (int k = 0; k < count; k++) {
            Side side = sides.get(k);
            double penalty = side.measure
                    * product(side.normal, mobility, side.normal)
                    / Math.max(least, Math.abs(side.normal.dot(side.offset)));
            for (int j = 0; j < count; j++) {
                leftOver[j] = (j == k ? 1 : 0) - slopes[j].dot(side.offset);
                matrix[k][j] += measure * product(slopes[k], mobility, slopes[j]);
            }
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    matrix[i][j] += penalty * leftOver[i] * leftOver[j];
                }
            }
        }
        for (int i = 0; i < count; i++) {
            links.add(node, sides.get(i).node, Arrays.stream(matrix[i]).sum());
            for (int j = 0; j < i; j++) {
                // The pairs of a box's sides that meet at an edge have no conductance but rounding.
                if (Math.abs(matrix[i][j]) > 1e-14 * Math.sqrt(matrix[i][i] * matrix[j][j])) {
                    links.add(sides.get(i).node, sides.get(j).node, -matrix[i][j]);
                }
            }
        }
    }

    private static double product(Vector3 a, Vector3 diagonal, Vector3 b) {
        return a.x() * diagonal.x() * b.x() + a.y() * diagonal.y() * b.y() + a.z() * diagonal.z() * b.z();
    }
}
