package ddr.contact.impl.linear.scalar;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.multigrid.Aggregates;
import ddr.contact.impl.linear.sparse.Chunks;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/** One level of smoothed aggregation for a scalar matrix, with Chebyshev smoothing, which threads share without changing any digit. */
final class ScalarLevel {
    private static final int DEGREE = 2;
    private static final double DAMPING = 4.0 / 3;

    final ScalarRows coarse;

    private final ScalarRows matrix;
    private final Workers workers;
    private final ScalarRows prolongation;
    private final ScalarRows restriction;
    /** The inverse of each row's sum of magnitudes, with which no eigenvalue exceeds 1. */
    private final double[] scales;

    private final double[] change;
    private final double[] coarseLoad;
    private final double[] coarseSolution;

    ScalarLevel(ScalarRows matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        scales = new double[matrix.size()];
        change = new double[scales.length];
        Aggregates aggregates = new Aggregates(matrix.starts(), matrix.columns(), strengths());
        prolongation = ScalarRows.build(
                scales.length, aggregates.count(), workers, (row, sum) -> addWeights(row, aggregates, sum));
        restriction = prolongation.transposed();
        coarse = restriction.times(matrix.times(prolongation, workers), workers);
        coarseLoad = new double[coarse.size()];
        coarseSolution = new double[coarse.size()];
    }

    /** Writes an approximate solution, given a solver of the coarse matrix. */
    void cycle(double[] b, double[] x, BiConsumer<double[], double[]> coarseSolver) {
        smooth(b, x, true);
        forRows(scales.length, row -> change[row] = b[row] - matrix.rowTimes(row, x));
        forRows(coarseLoad.length, row -> coarseLoad[row] = restriction.rowTimes(row, change));
        coarseSolver.accept(coarseLoad, coarseSolution);
        forRows(scales.length, row -> x[row] += prolongation.rowTimes(row, coarseSolution));
        smooth(b, x, false);
    }

    /** Chebyshev's polynomials of the fourth kind need no lower bound of the spectrum (Lottes, 2023). */
    private void smooth(double[] b, double[] x, boolean fromZero) {
        for (int k = 0; k < DEGREE; k++) {
            double memory = k == 0 ? 0 : (2 * k - 1.0) / (2 * k + 3);
            double gain = (8 * k + 4.0) / (2 * k + 3);
            if (k == 0 && fromZero) {
                forRows(scales.length, row -> {
                    change[row] = gain * scales[row] * b[row];
                    x[row] = change[row];
                });
            } else {
                forRows(
                        scales.length,
                        row -> change[row] =
                                memory * change[row] + gain * scales[row] * (b[row] - matrix.rowTimes(row, x)));
                forRows(scales.length, row -> x[row] += change[row]);
            }
        }
    }

    /** Only a negative entry makes two values follow each other. */
    private double[] strengths() {
        double[] roots = new double[scales.length];
        forRows(roots.length, row -> roots[row] = Math.sqrt(matrix.values()[matrix.diagonal(row)]));
        double[] strengths = new double[matrix.values().length];
        forRows(roots.length, row -> {
            double magnitude = 0;
            for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
                strengths[at] = Math.max(0, -matrix.values()[at]) / (roots[row] * roots[matrix.columns()[at]]);
                magnitude += Math.abs(matrix.values()[at]);
            }
            scales[row] = 1 / magnitude;
        });
        return strengths;
    }

    /** One damped Jacobi step on the aggregates' constants. Weak couplings count as the row's own, so that no weight crosses a contrast. */
    private void addWeights(int row, Aggregates aggregates, ScalarRows.RowSum sum) {
        int own = aggregates.ofPoint[row];
        if (own < 0) {
            return;
        }
        sum.add(own, 1);
        for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
            int other = aggregates.isStrong(row, at) ? aggregates.ofPoint[matrix.columns()[at]] : own;
            sum.add(other < 0 ? own : other, -DAMPING * scales[row] * matrix.values()[at]);
        }
    }

    private void forRows(int rows, IntConsumer action) {
        Chunks.run(workers, rows, ScalarRows.CHUNK, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                action.accept(row);
            }
        });
    }
}
