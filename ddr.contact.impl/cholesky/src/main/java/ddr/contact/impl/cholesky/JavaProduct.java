package ddr.contact.impl.cholesky;

/** The product C = C &minus; A Bᵀ on heap arrays, blocked for the caches and the registers. */
final class JavaProduct {
    /** So many rows of B stay in the second-level cache while A streams past. */
    private static final int CACHED_ROWS = 96;

    private JavaProduct() {}

    static void subtract(int m, int n, int k, Tile a, Tile b, Tile c) {
        for (int first = 0; first < n; first += CACHED_ROWS) {
            int end = Math.min(n, first + CACHED_ROWS);
            int i = 0;
            for (; i + 3 <= m; i += 3) {
                threeRows(i, first, end, k, a, b, c);
            }
            for (; i < m; i++) {
                oneRow(i, first, end, k, a, b, c);
            }
        }
    }

    private static void threeRows(int i, int first, int end, int k, Tile a, Tile b, Tile c) {
        int j = first;
        for (; j + 3 <= end; j += 3) {
            threeByThree(i, j, k, a, b, c);
        }
        for (int row = i; j < end && row < i + 3; row++) {
            oneRow(row, j, end, k, a, b, c);
        }
    }

    private static void oneRow(int i, int first, int end, int k, Tile a, Tile b, Tile c) {
        double[] result = c.values().array();
        for (int j = first; j < end; j++) {
            result[c.index(i, j)] -=
                    JavaRoutines.dot(k, a.values().array(), a.index(i, 0), b.values().array(), b.index(j, 0));
        }
    }

    /** Nine sums and six factors fill the sixteen floating-point registers of x86-64. */
    private static void threeByThree(int i, int j, int k, Tile a, Tile b, Tile c) {
        double[] left = a.values().array();
        double[] right = b.values().array();
        int a0 = a.index(i, 0);
        int a1 = a0 + a.stride();
        int a2 = a1 + a.stride();
        int b0 = b.index(j, 0);
        int b1 = b0 + b.stride();
        int b2 = b1 + b.stride();
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s20 = 0;
        double s21 = 0;
        double s22 = 0;
        for (int p = 0; p < k; p++) {
            double y0 = right[b0 + p];
            double y1 = right[b1 + p];
            double y2 = right[b2 + p];
            double x = left[a0 + p];
            s00 += x * y0;
            s01 += x * y1;
            s02 += x * y2;
            x = left[a1 + p];
            s10 += x * y0;
            s11 += x * y1;
            s12 += x * y2;
            x = left[a2 + p];
            s20 += x * y0;
            s21 += x * y1;
            s22 += x * y2;
        }
        double[] result = c.values().array();
        subtractThree(result, c.index(i, j), s00, s01, s02);
        subtractThree(result, c.index(i + 1, j), s10, s11, s12);
        subtractThree(result, c.index(i + 2, j), s20, s21, s22);
    }

    private static void subtractThree(double[] values, int start, double first, double second, double third) {
        values[start] -= first;
        values[start + 1] -= second;
        values[start + 2] -= third;
    }
}
