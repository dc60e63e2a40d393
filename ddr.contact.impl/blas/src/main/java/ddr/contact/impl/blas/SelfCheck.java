package ddr.contact.impl.blas;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseRoutines;

/**
 * Solves a system with a known answer, since some builds of OpenBLAS compute wrong results on some processors. It calls every routine,
 * so it also loads every class that they need: they go on working if this bundle is updated or removed.
 */
final class SelfCheck {
    private static final int BLOCK_SIZE = 101;
    private static final int SIZE = 3 * BLOCK_SIZE;
    private static final double TOLERANCE = 1e-11;

    /** The first and the second block are coupled through the third alone, which gives two supernodes. */
    private static final int[] ROW_START = {0, 1, 2, 5};

    private static final int[] COLUMNS = {0, 1, 0, 1, 2};

    private SelfCheck() {}

    /** Returns the routines if they work, and throws if not. */
    static DenseRoutines require(DenseRoutines routines) {
        double[] x = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            x[i] = rightSide(i);
        }
        try (Workers workers = new Workers(1, Monitor.NONE);
                Cholesky cholesky = new Cholesky(
                        Analysis.of(BLOCK_SIZE, ROW_START, COLUMNS, workers), flops -> routines, workers)) {
            cholesky.factorise(SelfCheck::readBlock);
            cholesky.solve(x);
        }
        for (int i = 0; i < SIZE; i++) {
            if (!(Math.abs(x[i] - answer(i)) <= TOLERANCE)) {
                throw new IllegalStateException("The dense routines give " + x[i] + " in place of " + answer(i) + ".");
            }
        }
        return routines;
    }

    private static double answer(int unknown) {
        return 1 + unknown % 5;
    }

    private static double rightSide(int row) {
        double sum = 0;
        for (int column = 0; column < SIZE; column++) {
            boolean uncoupled = row / BLOCK_SIZE + column / BLOCK_SIZE == 1;
            sum += uncoupled ? 0 : entry(row, column) * answer(column);
        }
        return sum;
    }

    private static void readBlock(int row, int entry, double[] block) {
        for (int i = 0; i < block.length; i++) {
            block[i] = entry(row * BLOCK_SIZE + i / BLOCK_SIZE, COLUMNS[entry] * BLOCK_SIZE + i % BLOCK_SIZE);
        }
    }

    private static double entry(int row, int column) {
        return row == column ? SIZE : (row * column % 17 - 8) / 8.0;
    }
}
