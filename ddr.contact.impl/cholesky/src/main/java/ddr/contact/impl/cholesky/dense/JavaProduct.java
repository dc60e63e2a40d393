package ddr.contact.impl.cholesky.dense;

import java.util.Arrays;

/**
 * The product C = C &minus; A Bᵀ on heap arrays. A block of A that fits the second-level cache is copied to one array for each column,
 * because the compiler turns a loop into vector instructions only if all its arrays have the same index.
 */
final class JavaProduct {
    private static final int BLOCK_ROWS = 384;
    private static final int BLOCK_COLUMNS = 96;

    private final double[][] columns;
    private final double[] sum;

    private JavaProduct(int m, int k) {
        sum = new double[Math.min(m, BLOCK_ROWS)];
        columns = new double[Math.min(k, BLOCK_COLUMNS)][];
        Arrays.setAll(columns, column -> new double[sum.length]);
    }

    static void subtract(int m, int n, int k, Tile a, Tile b, Tile c) {
        JavaProduct product = new JavaProduct(m, k);
        for (int row = 0; row < m; row += BLOCK_ROWS) {
            for (int inner = 0; inner < k; inner += BLOCK_COLUMNS) {
                int rows = Math.min(BLOCK_ROWS, m - row);
                int depth = Math.min(BLOCK_COLUMNS, k - inner);
                product.subtractBlock(rows, n, depth, a.from(row, inner), b.from(0, inner), c.from(row, 0));
            }
        }
    }

    private void subtractBlock(int m, int n, int k, Tile a, Tile b, Tile c) {
        for (int p = 0; p < k; p++) {
            System.arraycopy(a.values().array(), a.index(0, p), columns[p], 0, m);
        }
        for (int j = 0; j < n; j++) {
            System.arraycopy(c.values().array(), c.index(0, j), sum, 0, m);
            subtractColumns(m, k, b.values().array(), b.index(j, 0), b.stride());
            System.arraycopy(sum, 0, c.values().array(), c.index(0, j), m);
        }
    }

    private void subtractColumns(int m, int k, double[] factors, int first, int step) {
        int p = 0;
        for (; p + 4 <= k; p += 4) {
            subtractFour(m, p, factors, first + p * step, step);
        }
        for (; p < k; p++) {
            JavaRoutines.subtractMultiple(m, factors[first + p * step], columns[p], 0, sum, 0);
        }
    }

    private void subtractFour(int m, int p, double[] factors, int first, int step) {
        double[] result = sum;
        double[] a0 = columns[p];
        double[] a1 = columns[p + 1];
        double[] a2 = columns[p + 2];
        double[] a3 = columns[p + 3];
        double b0 = factors[first];
        double b1 = factors[first + step];
        double b2 = factors[first + 2 * step];
        double b3 = factors[first + 3 * step];
        for (int i = 0; i < m; i++) {
            result[i] -= (b0 * a0[i] + b1 * a1[i]) + (b2 * a2[i] + b3 * a3[i]);
        }
    }
}
