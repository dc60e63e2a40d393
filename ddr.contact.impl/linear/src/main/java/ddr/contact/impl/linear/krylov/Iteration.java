package ddr.contact.impl.linear.krylov;

import ddr.contact.impl.linear.sparse.SystemMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.List;

/** Runs the Krylov method on the whole system, and decides when to stop. */
public final class Iteration {
    /** An unsymmetric solve keeps two vectors a step: as many as fit in this many numbers, within the two bounds below. */
    private static final int WINDOW_ENTRIES = 1 << 25;

    private static final int SMALLEST_WINDOW = 20;
    private static final int LARGEST_WINDOW = 300;

    /** The updated residual drifts from the true one by less than this share of the largest forces that cancel in A x. */
    private static final double DRIFT = 1e-13;

    /** After a reduction by this much, the updated residual is noise and only the true one can lead further. */
    private static final double ROUNDING = 1e-14;

    /** The residual of conjugate gradients grows by at most the root of the condition number, so this much means a singular matrix. */
    private static final double DIVERGENCE = 1e7;

    /** Products may be off by this share of the wanted residual, which lets most of them be taken in single precision. */
    private static final double SLACK = 0.03;

    /** Such errors add up, so a solve that needs more steps than this takes the rest in full, and checks its result. */
    private static final int LOOSE_STEPS = 40;

    private final SystemMatrix matrix;
    private final Vectors vectors;
    private final Krylov krylov;
    private final double[] residual;
    private final double largestDiagonal;
    private int steps;

    public Iteration(SystemMatrix matrix, Vectors vectors) {
        this.matrix = matrix;
        this.vectors = vectors;
        residual = new double[3 * matrix.size()];
        largestDiagonal = matrix.largestDiagonal();
        krylov = new Krylov(residual.length, window(residual.length), vectors);
    }

    /** Returns the most steps that an unsymmetric solve keeps, which take no more than a quarter of the heap. */
    public static int window(long unknowns) {
        long entries = Math.min(WINDOW_ENTRIES, Runtime.getRuntime().maxMemory() / (4 * Double.BYTES));
        return (int) Math.max(SMALLEST_WINDOW, Math.min(LARGEST_WINDOW, entries / Math.max(1, 2 * unknowns)));
    }

    /** Returns how often the last run applied its preconditioner. */
    public int steps() {
        return steps;
    }

    /**
     * Improves x, from zero, until its residual has the wanted norm or improves no more, and returns that norm: infinite, with x
     * left zero, if the matrix proves singular.
     *
     * @param guesses directions to try before the strategy's
     * @param load the right side, already projected
     */
    public double run(
            Strategy strategy,
            List<Preconditioner> guesses,
            NodeConstraints conditions,
            double[] load,
            double[] x,
            double wanted,
            Judge judge) {
        boolean symmetric = conditions.symmetric() && strategy.isSymmetric();
        vectors.clear(x);
        System.arraycopy(load, 0, residual, 0, load.length);
        steps = 0;
        double first = krylov.start(symmetric, residual);
        double norm = guesses.isEmpty() ? first : krylov.tryDirections(guesses, wanted, x, residual);
        double noise = 0;
        while (norm > wanted) {
            double before = norm;
            double goal = Math.max(wanted, ROUNDING * norm);
            norm = advance(strategy, x, norm, goal, judge);
            boolean arrived = norm <= goal;
            noise = DRIFT * largestDiagonal * Math.sqrt(vectors.dot(x, x));
            if (norm + noise <= wanted && steps <= LOOSE_STEPS) {
                break;
            }
            recomputeResidual(conditions, load, x);
            norm = krylov.start(symmetric, residual);
            if (!arrived || !(norm < before / 2)) {
                break;
            }
        }
        if (norm <= wanted || (norm < DIVERGENCE * first && noise < first)) {
            return norm;
        }
        vectors.clear(x);
        return Double.POSITIVE_INFINITY;
    }

    /** Gives up when the residual has not halved for as long as the strategy's patience, nor for as long as it took to get there. */
    private double advance(Strategy strategy, double[] x, double start, double wanted, Judge judge) {
        double norm = start;
        double milestone = start;
        int milestoneStep = steps;
        while (norm > wanted && norm < DIVERGENCE * start) {
            if (steps - milestoneStep >= Math.max(strategy.patience(), milestoneStep)
                    || !judge.isWorthGoingOn(steps, norm)) {
                break;
            }
            norm = krylov.step(strategy, steps < LOOSE_STEPS ? SLACK * wanted : 0, x, residual);
            steps++;
            if (norm < milestone / 2) {
                milestone = norm;
                milestoneStep = steps;
            }
        }
        return norm;
    }

    private void recomputeResidual(NodeConstraints conditions, double[] load, double[] x) {
        matrix.multiply(x, residual);
        conditions.complete(x, residual);
        vectors.subtractFrom(load, residual);
    }

    /** Is asked before each step. */
    @FunctionalInterface
    public interface Judge {
        boolean isWorthGoingOn(int stepsSoFar, double residualNorm);
    }
}
