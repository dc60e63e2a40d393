package ddr.contact.impl.linear.condensed;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.SystemMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A dense symmetric matrix, by whole rows. */
final class DenseMatrix implements SystemMatrix {
    private static final int PRODUCTS_WORTH_SHARING = 1 << 20;

    final double[][] rows;
    private final Workers workers;

    DenseMatrix(double[][] rows, Workers workers) {
        this.rows = rows;
        this.workers = workers;
    }

    @Override
    public int size() {
        return rows.length / 3;
    }

    @Override
    public double[] diagonalBlock(int node) {
        double[] block = new double[Block3.SIZE];
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(rows[3 * node + axis], 3 * node, block, 3 * axis, 3);
        }
        return block;
    }

    @Override
    public double largestDiagonal() {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> rows[i][i])
                .max()
                .orElse(0);
    }

    /** Sums rows, so that the faces that do not move cost nothing. */
    @Override
    public void multiply(double[] x, double[] product) {
        int parts = (long) rows.length * rows.length < PRODUCTS_WORTH_SHARING ? 1 : workers.count();
        Chunks.run(workers, rows.length, Chunks.count(rows.length, parts), (worker, from, to) -> {
            Arrays.fill(product, from, to, 0);
            for (int i = 0; i < rows.length; i += 3) {
                if (x[i] != 0 || x[i + 1] != 0 || x[i + 2] != 0) {
                    addRows(i, x[i], x[i + 1], x[i + 2], product, from, to);
                }
            }
        });
    }

    /** Adds a combination of the three rows of a node. */
    void addRows(int first, double x, double y, double z, double[] sum, int from, int to) {
        double[] a = rows[first];
        double[] b = rows[first + 1];
        double[] c = rows[first + 2];
        for (int j = from; j < to; j++) {
            sum[j] += x * a[j] + y * b[j] + z * c[j];
        }
    }
}
