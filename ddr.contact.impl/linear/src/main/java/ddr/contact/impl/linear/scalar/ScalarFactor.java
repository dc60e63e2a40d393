package ddr.contact.impl.linear.scalar;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import java.util.Arrays;

/** The Cholesky factorisation of matrices with one pattern. */
final class ScalarFactor implements AutoCloseable {
    /** Where conduction outweighs storage beyond rounding, the diagonal is raised by the first of these shares that works. */
    private static final double[] BOOSTS = {1e-14, 1e-10, 1e-6};

    private final int[] lowerStarts;
    private final Cholesky cholesky;
    private final double[] work;

    ScalarFactor(ScalarRows pattern, Workers workers) {
        lowerStarts = new int[pattern.size() + 1];
        for (int row = 0; row < pattern.size(); row++) {
            lowerStarts[row + 1] = lowerStarts[row] + pattern.diagonal(row) + 1 - pattern.starts()[row];
        }
        int[] columns = new int[lowerStarts[pattern.size()]];
        for (int row = 0; row < pattern.size(); row++) {
            System.arraycopy(
                    pattern.columns(),
                    pattern.starts()[row],
                    columns,
                    lowerStarts[row],
                    lowerStarts[row + 1] - lowerStarts[row]);
        }
        cholesky = new Cholesky(Analysis.of(1, lowerStarts, columns, workers), DenseKernels.java(), workers);
        work = new double[pattern.size()];
    }

    /** Tells whether the matrix is positive definite. */
    boolean factorise(ScalarRows matrix) {
        return Arrays.stream(BOOSTS).anyMatch(boost -> factorise(matrix, boost));
    }

    void solve(double[] b, double[] x) {
        System.arraycopy(b, 0, work, 0, work.length);
        cholesky.solve(work);
        System.arraycopy(work, 0, x, 0, work.length);
    }

    @Override
    public void close() {
        cholesky.close();
    }

    private boolean factorise(ScalarRows matrix, double boost) {
        try {
            cholesky.factorise(
                    (row, entry, block) -> block[0] = matrix.values()[matrix.starts()[row] + entry - lowerStarts[row]]
                            * (entry + 1 == lowerStarts[row + 1] ? 1 + boost : 1));
            return true;
        } catch (NotPositiveDefiniteException e) {
            return false;
        }
    }
}
