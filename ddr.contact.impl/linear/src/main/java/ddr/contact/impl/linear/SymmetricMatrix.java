package ddr.contact.impl.linear;

import ddr.contact.api.Workers;

/** A symmetric matrix, stored as the rows of its lower triangle and numbered by a dissection. */
final class SymmetricMatrix {
    /** Each row ends with its diagonal block. */
    final BlockRows lower;

    private final int[] starts;
    private final int[] columns;
    private final double[] values;
    final Dissection dissection;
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
        for (int node = 0; node < size(); node++) {
            Blocks.invert(values, diagonal(node), inverses, Blocks.SIZE * node);
        }
        return inverses;
    }

    /** Writes A x, reading the matrix once. */
    void multiply(double[] x, double[] product) {
        dissection.ascend(workers, (from, to) -> {
            for (int row = from; row < to; row++) {
                multiplyRow(row, x, product);
            }
        });
    }

    private void multiplyRow(int row, double[] x, double[] product) {
        int i = 3 * row;
        product[i] = 0;
        product[i + 1] = 0;
        product[i + 2] = 0;
        lower.gather(row, x, product);
        double x0 = x[i];
        double x1 = x[i + 1];
        double x2 = x[i + 2];
        for (int entry = starts[row], end = starts[row + 1] - 1; entry < end; entry++) {
            Blocks.addRow(x0, x1, x2, values, Blocks.SIZE * entry, product, 3 * columns[entry]);
        }
    }
}
