package ddr.contact.impl.linear;

import ddr.contact.api.Workers;

/**
 * A symmetric matrix A = L + D + L', stored as the rows of L + D, with the kernels in which iterations spend their time. Each reads
 * the matrix once: a row is used for L, and again for L' while it is still in the cache.
 */
final class SymmetricMatrix {
    private static final int BLOCKS_PER_CHUNK = 16_000;

    /** Each row ends with its diagonal block. */
    final BlockRows lower;

    private final int[] starts;
    private final int[] columns;
    private final double[] values;
    private final Dissection dissection;
    private final Workers workers;

    SymmetricMatrix(BlockRows lower, Dissection dissection, Workers workers) {
        this.lower = lower;
        this.dissection = dissection;
        this.workers = workers;
        starts = lower.starts;
        columns = lower.columns;
        values = lower.values;
    }

    int size() {
        return lower.rowCount();
    }

    /** Returns where a node's diagonal block starts in the values. */
    int diagonal(int node) {
        return Blocks.SIZE * (starts[node + 1] - 1);
    }

    double largestDiagonal() {
        double largest = 0;
        for (int node = 0; node < size(); node++) {
            largest = Math.max(largest, Blocks.meanDiagonal(values, diagonal(node)));
        }
        return largest;
    }

    /** Returns the inverse of each diagonal block. */
    double[] inverseDiagonal() {
        double[] inverses = new double[Blocks.SIZE * size()];
        Chunks.run(workers, size(), BLOCKS_PER_CHUNK, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                Blocks.invert(values, diagonal(node), inverses, Blocks.SIZE * node);
            }
        });
        return inverses;
    }

    /** Writes A x. */
    void multiply(double[] x, double[] product) {
        dissection.ascend(workers, (from, to) -> {
            for (int row = from; row < to; row++) {
                set(product, row, 0, 0, 0);
                lower.gather(row, starts[row + 1], x, product);
                scatter(row, x, product);
            }
        });
    }

    /** Adds (L + D) x. */
    void addLowerProduct(double[] x, double[] sum) {
        int chunk = (int) Math.max(1, (long) size() * BLOCKS_PER_CHUNK / Math.max(1, columns.length));
        Chunks.run(workers, size(), chunk, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                lower.gather(row, starts[row + 1], x, sum);
            }
        });
    }

    /** One forward Gauss-Seidel sweep from x = 0, with the given inverse diagonal. Writes L' x, which is minus the residual. */
    void sweepForward(double[] inverses, double[] b, double[] x, double[] upper) {
        dissection.ascend(workers, (from, to) -> {
            for (int row = from; row < to; row++) {
                set(upper, row, 0, 0, 0);
                relax(row, inverses, b, x, upper);
                scatter(row, x, upper);
            }
        });
    }

    /** One backward Gauss-Seidel sweep on x. Takes {@code upper} as zeros and leaves L' x in it. */
    void sweepBackward(double[] inverses, double[] b, double[] x, double[] upper) {
        dissection.descend(workers, (from, to) -> {
            for (int row = to - 1; row >= from; row--) {
                relax(row, inverses, b, x, upper);
                scatter(row, x, upper);
            }
        });
    }

    private static void set(double[] vector, int node, double x, double y, double z) {
        vector[3 * node] = x;
        vector[3 * node + 1] = y;
        vector[3 * node + 2] = z;
    }

    /** Solves a row for its own unknown, given its share of L' x. */
    private void relax(int row, double[] inverses, double[] b, double[] x, double[] upper) {
        int i = 3 * row;
        set(x, row, upper[i], upper[i + 1], upper[i + 2]);
        lower.gather(row, starts[row + 1] - 1, x, x);
        double r0 = b[i] - x[i];
        double r1 = b[i + 1] - x[i + 1];
        double r2 = b[i + 2] - x[i + 2];
        set(x, row, 0, 0, 0);
        Blocks.addColumn(inverses, Blocks.SIZE * row, r0, r1, r2, x, i);
    }

    private void scatter(int row, double[] x, double[] sum) {
        double x0 = x[3 * row];
        double x1 = x[3 * row + 1];
        double x2 = x[3 * row + 2];
        int end = starts[row + 1] - 1;
        for (int entry = starts[row]; entry < end; entry++) {
            Blocks.addRow(x0, x1, x2, values, Blocks.SIZE * entry, sum, 3 * columns[entry]);
        }
    }
}
