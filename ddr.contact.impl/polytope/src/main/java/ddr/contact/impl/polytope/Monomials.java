package ddr.contact.impl.polytope;

import java.util.Arrays;

/**
 * The monomials of degree up to 2 in the coordinates of a frame. In space their order is 1, x, y, z, xx, xy, xz, yy, yz, zz: the
 * products of the linear monomials i and j for i &le; j.
 */
public final class Monomials {
    private Monomials() {}

    /** Returns how many there are in this many variables. */
    public static int count(int dimension) {
        return (dimension + 1) * (dimension + 2) / 2;
    }

    /** Returns the degree of one. */
    public static int degree(int dimension, int monomial) {
        return monomial > dimension ? 2 : Math.min(monomial, 1);
    }

    /** Returns which is the product of two of degree at most 1. */
    public static int product(int dimension, int i, int j) {
        int low = Math.min(i, j);
        return low * dimension - low * (low - 1) / 2 + Math.max(i, j);
    }

    /** Writes their values at points[point]. */
    public static void evaluate(AffineFrame frame, double[] points, int point, double[] values) {
        int dimension = frame.dimension();
        values[0] = 1;
        for (int a = 0; a < dimension; a++) {
            values[a + 1] = frame.coordinate(a, points, point);
        }
        int at = dimension + 1;
        for (int i = 1; i <= dimension; i++) {
            for (int j = i; j <= dimension; j++) {
                values[at++] = values[i] * values[j];
            }
        }
    }

    /**
     * Writes, by rows, the matrix that turns coefficients in an outer frame into those of the same polynomial in an inner one.
     *
     * @param placement where the inner frame lies, from {@link AffineFrame#locate}
     */
    public static void restriction(int outer, int inner, double[] placement, double[] matrix) {
        int columns = count(outer);
        Arrays.fill(matrix, 0, count(inner) * columns, 0);
        matrix[0] = 1;
        for (int k = 0; k <= inner; k++) {
            System.arraycopy(placement, 3 * k, matrix, k * columns + 1, outer);
            for (int l = 0; l <= inner; l++) {
                addProducts(outer, placement, k, l, matrix, product(inner, k, l) * columns + outer + 1);
            }
        }
    }

    private static void addProducts(int outer, double[] placement, int k, int l, double[] matrix, int start) {
        int at = start;
        for (int a = 0; a < outer; a++) {
            for (int b = a; b < outer; b++) {
                matrix[at++] += placement[3 * k + a] * placement[3 * l + b];
            }
        }
    }
}
