package ddr.contact.impl.polytope;

import java.util.Arrays;

/** Arithmetic on vectors that lie in flat arrays, three numbers each. An index counts vectors, not numbers. */
public final class Triples {
    private Triples() {}

    /** Returns the array itself if it holds at least this many numbers, or else a longer copy. */
    public static double[] atLeast(double[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, 2 * length);
    }

    /** Returns the scalar product of a[i] and b[j]. */
    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }

    /** Adds a multiple of a[i] to sum[k]. */
    public static void add(double factor, double[] a, int i, double[] sum, int k) {
        sum[3 * k] += factor * a[3 * i];
        sum[3 * k + 1] += factor * a[3 * i + 1];
        sum[3 * k + 2] += factor * a[3 * i + 2];
    }

    /** Writes a multiple of a[i] to result[k]. */
    public static void scale(double factor, double[] a, int i, double[] result, int k) {
        set(factor * a[3 * i], factor * a[3 * i + 1], factor * a[3 * i + 2], result, k);
    }

    /** Writes a[i] - b[j] to result[k]. */
    public static void subtract(double[] a, int i, double[] b, int j, double[] result, int k) {
        set(a[3 * i] - b[3 * j], a[3 * i + 1] - b[3 * j + 1], a[3 * i + 2] - b[3 * j + 2], result, k);
    }

    /** Writes the vector product of a[i] and a[j] to result[k]. */
    public static void cross(double[] a, int i, int j, double[] result, int k) {
        int u = 3 * i;
        int v = 3 * j;
        set(
                a[u + 1] * a[v + 2] - a[u + 2] * a[v + 1],
                a[u + 2] * a[v] - a[u] * a[v + 2],
                a[u] * a[v + 1] - a[u + 1] * a[v],
                result,
                k);
    }

    /** Writes three numbers to result[k]. */
    public static void set(double x, double y, double z, double[] result, int k) {
        result[3 * k] = x;
        result[3 * k + 1] = y;
        result[3 * k + 2] = z;
    }

    /** Writes the dual basis of three vectors: basis[i] times duals[j] is 1 if i = j, and else 0. It inverts a symmetric matrix. */
    static void dualBasis(double[] basis, double[] duals) {
        cross(basis, 1, 2, duals, 0);
        cross(basis, 2, 0, duals, 1);
        cross(basis, 0, 1, duals, 2);
        for (int i = 0; i < 3; i++) {
            scale(1 / dot(basis, i, duals, i), duals, i, duals, i);
        }
    }
}
