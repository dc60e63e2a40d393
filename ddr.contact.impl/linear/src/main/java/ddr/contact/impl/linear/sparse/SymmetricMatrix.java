package ddr.contact.impl.linear.sparse;

import ddr.contact.api.Workers;
import java.util.Arrays;

/** A symmetric matrix, stored as the rows of its lower triangle and numbered by a dissection. */
public final class SymmetricMatrix implements SystemMatrix {
    /** Each row ends with its diagonal block. */
    public final BlockRows lower;

    private final int[] starts;
    private final int[] columns;
    private final double[] values;
    public final Dissection dissection;
    private final Workers workers;

    public SymmetricMatrix(BlockRows lower, Dissection dissection, Workers workers) {
        this.lower = lower;
        this.dissection = dissection;
        this.workers = workers;
        starts = lower.starts;
        columns = lower.columns;
        values = lower.values;
    }

    @Override
    public int size() {
        return lower.rowCount();
    }

    /** Returns where a node's diagonal block starts in the values. */
    public int diagonal(int node) {
        return Block3.SIZE * (starts[node + 1] - 1);
    }

    @Override
    public double[] diagonalBlock(int node) {
        return Arrays.copyOfRange(values, diagonal(node), diagonal(node) + Block3.SIZE);
    }

    @Override
    public double largestDiagonal() {
        double largest = 0;
        for (int node = 0; node < size(); node++) {
            largest = Math.max(largest, Block3.meanDiagonal(values, diagonal(node)));
        }
        return largest;
    }

    /** Returns the inverse of each diagonal block. */
    public double[] inverseDiagonal() {
        double[] inverses = new double[Block3.SIZE * size()];
        for (int node = 0; node < size(); node++) {
            Block3.invert(values, diagonal(node), inverses, Block3.SIZE * node);
        }
        return inverses;
    }

    /** Writes A x, reading the matrix once. */
    @Override
    public void multiply(double[] x, double[] product) {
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
            Block3.addRow(x0, x1, x2, values, Block3.SIZE * entry, product, 3 * columns[entry]);
        }
    }
}
