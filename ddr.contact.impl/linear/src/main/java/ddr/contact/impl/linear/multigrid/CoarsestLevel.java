package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;

/** Solves the last level of multigrid by a factorisation. */
final class CoarsestLevel implements AutoCloseable {
    /**
     * Coarse motions can depend on each other, so the diagonal is raised by the first of these shares that works. Dropping small
     * pivots instead would lose the motion of a block that only faint springs hold.
     */
    private static final double[] BOOSTS = {1e-13, 1e-9, 1e-5};

    private final BlockRows lower;
    private final Cholesky cholesky;

    CoarsestLevel(SymmetricMatrix matrix, DenseKernels kernels, Workers workers) {
        lower = matrix.lower;
        cholesky = new Cholesky(Analysis.of(3, lower.starts, lower.columns, workers), kernels, workers);
    }

    /** Factorises the matrix as it now is, and tells whether that worked. */
    boolean factorise() {
        for (double boost : BOOSTS) {
            if (factorise(boost)) {
                return true;
            }
        }
        return false;
    }

    void solve(double[] b, double[] x) {
        System.arraycopy(b, 0, x, 0, b.length);
        cholesky.solve(x);
    }

    @Override
    public void close() {
        cholesky.close();
    }

    private boolean factorise(double boost) {
        try {
            cholesky.factorise((row, entry, block) -> {
                System.arraycopy(lower.values, Block3.SIZE * entry, block, 0, Block3.SIZE);
                if (lower.columns[entry] == row) {
                    raiseDiagonal(block, boost);
                }
            });
            return true;
        } catch (NotPositiveDefiniteException e) {
            return false;
        }
    }

    /** An unknown with a zero diagonal is coupled to nothing and never loaded, so any stiffness will do. */
    private static void raiseDiagonal(double[] block, double boost) {
        double mean = Block3.meanDiagonal(block, 0);
        for (int k = 0; k < Block3.SIZE; k += 4) {
            block[k] = block[k] == 0 ? 1 : block[k] + boost * mean;
        }
    }
}
