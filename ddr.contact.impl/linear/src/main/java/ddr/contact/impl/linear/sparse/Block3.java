package ddr.contact.impl.linear.sparse;

/** Arithmetic on 3 by 3 matrices, stored by rows from an offset in a longer array. */
public final class Block3 {
    public static final int SIZE = 9;

    private Block3() {}

    public static double[] identity() {
        return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }

    /** Adds factor * a to c. */
    public static void add(double factor, double[] a, int at, double[] c, int to) {
        c[to] += factor * a[at];
        c[to + 1] += factor * a[at + 1];
        c[to + 2] += factor * a[at + 2];
        c[to + 3] += factor * a[at + 3];
        c[to + 4] += factor * a[at + 4];
        c[to + 5] += factor * a[at + 5];
        c[to + 6] += factor * a[at + 6];
        c[to + 7] += factor * a[at + 7];
        c[to + 8] += factor * a[at + 8];
    }

    public static void addIdentity(double factor, double[] c, int to) {
        c[to] += factor;
        c[to + 4] += factor;
        c[to + 8] += factor;
    }

    /** Writes a multiple of some consecutive blocks in single precision. */
    public static void narrow(double factor, double[] source, float[] target, int fromBlock, int toBlock) {
        for (int at = SIZE * fromBlock; at < SIZE * toBlock; at++) {
            target[at] = (float) (factor * source[at]);
        }
    }

    /** Adds the transpose of a to c. */
    public static void addTransposed(double[] a, int at, double[] c, int to) {
        for (int i = 0; i < 3; i++) {
            c[to + 3 * i] += a[at + i];
            c[to + 3 * i + 1] += a[at + 3 + i];
            c[to + 3 * i + 2] += a[at + 6 + i];
        }
    }

    /** Adds factor * a b to c. */
    public static void addProduct(double factor, double[] a, int at, double[] b, int bt, double[] c, int to) {
        for (int i = 0; i < SIZE; i += 3) {
            addRow(factor * a[at + i], factor * a[at + i + 1], factor * a[at + i + 2], b, bt, c, to + i);
        }
    }

    /** Adds the transpose of a, times b, to c. */
    public static void addTransposedProduct(double[] a, int at, double[] b, int bt, double[] c, int to) {
        for (int i = 0; i < 3; i++) {
            addRow(a[at + i], a[at + 3 + i], a[at + 6 + i], b, bt, c, to + 3 * i);
        }
    }

    /** Adds the row vector (x, y, z) times b to the three entries of c. */
    public static void addRow(double x, double y, double z, double[] b, int bt, double[] c, int to) {
        c[to] += x * b[bt] + y * b[bt + 3] + z * b[bt + 6];
        c[to + 1] += x * b[bt + 1] + y * b[bt + 4] + z * b[bt + 7];
        c[to + 2] += x * b[bt + 2] + y * b[bt + 5] + z * b[bt + 8];
    }

    /** Adds a times the column vector (x, y, z) to the three entries of c. */
    public static void addColumn(double[] a, int at, double x, double y, double z, double[] c, int to) {
        c[to] += a[at] * x + a[at + 1] * y + a[at + 2] * z;
        c[to + 1] += a[at + 3] * x + a[at + 4] * y + a[at + 5] * z;
        c[to + 2] += a[at + 6] * x + a[at + 7] * y + a[at + 8] * z;
    }

    public static double[] product(double[] a, double[] b) {
        double[] product = new double[SIZE];
        addProduct(1, a, 0, b, 0, product, 0);
        return product;
    }

    public static double meanDiagonal(double[] a, int at) {
        return (a[at] + a[at + 4] + a[at + 8]) / 3;
    }

    public static double squaredNorm(double[] a, int at) {
        double sum = 0;
        for (int k = at; k < at + SIZE; k++) {
            sum += a[k] * a[k];
        }
        return sum;
    }

    /** Inverts a symmetric block, in place or not, through L D L'. Directions whose pivot is lost to rounding get no response. */
    public static void invert(double[] a, int at, double[] inverse, int to) {
        double least = 1e-15 * meanDiagonal(a, at);
        double e0 = reciprocal(a[at], least);
        double l10 = a[at + 3] * e0;
        double l20 = a[at + 6] * e0;
        double e1 = reciprocal(a[at + 4] - l10 * a[at + 3], least);
        double coupling = a[at + 7] - l20 * a[at + 3];
        double l21 = coupling * e1;
        double e2 = reciprocal(a[at + 8] - l20 * a[at + 6] - l21 * coupling, least);
        double m20 = l10 * l21 - l20;
        inverse[to] = e0 + l10 * l10 * e1 + m20 * m20 * e2;
        inverse[to + 4] = e1 + l21 * l21 * e2;
        inverse[to + 8] = e2;
        inverse[to + 1] = -l10 * e1 - m20 * l21 * e2;
        inverse[to + 2] = m20 * e2;
        inverse[to + 5] = -l21 * e2;
        inverse[to + 3] = inverse[to + 1];
        inverse[to + 6] = inverse[to + 2];
        inverse[to + 7] = inverse[to + 5];
    }

    private static double reciprocal(double pivot, double least) {
        return pivot > least && pivot > 0 ? 1 / pivot : 0;
    }
}
