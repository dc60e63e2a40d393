package ddr.contact.api.solver;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.linear.LinearMethod;

/** How to solve. Start from {@link #DEFAULT}; each {@code with} method returns a changed copy. Immutable. */
public final class SolveOptions {
    /** A tolerance of 1e-10, the automatic linear method, every processor, the published load rule and no reconstruction. */
    public static final SolveOptions DEFAULT = new SolveOptions(1e-10, LinearMethod.AUTO, 0, LoadRule.MEAN, false, 0);

    private static final int MOST_THREADS = 1024;

    private final double tolerance;
    private final LinearMethod linear;
    private final int threads;
    private final LoadRule load;
    private final boolean reconstruction;
    private final int ranks;

    private SolveOptions(
            double tolerance, LinearMethod linear, int threads, LoadRule load, boolean reconstruction, int ranks) {
        this.ranks = ranks;
        this.tolerance = tolerance;
        this.linear = linear;
        this.threads = threads;
        this.load = load;
        this.reconstruction = reconstruction;
    }

    /** Returns the residual, relative to the problem's own forces, at which Newton's method stops. */
    public double tolerance() {
        return tolerance;
    }

    /** Returns how linear systems are solved. */
    public LinearMethod linear() {
        return linear;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Returns what body forces are tested against. */
    public LoadRule load() {
        return load;
    }

    /** Tells whether each step keeps the scheme's polynomials. */
    public boolean reconstruction() {
        return reconstruction;
    }

    /**
     * Sets the tolerance.
     *
     * @throws InputException unless it lies strictly between 0 and 1
     */
    public SolveOptions withTolerance(double value) {
        if (!(value > 0 && value < 1)) {
            throw new InputException("The tolerance is " + value + "; give a value between 0 and 1, such as 1e-10.");
        }
        return new SolveOptions(value, linear, threads, load, reconstruction, ranks);
    }

    /** Sets how linear systems are solved. */
    public SolveOptions withLinear(LinearMethod value) {
        return new SolveOptions(tolerance, value, threads, load, reconstruction, ranks);
    }

    /**
     * Sets the number of threads.
     *
     * @throws InputException unless it is from 1 to 1024
     */
    public SolveOptions withThreads(int value) {
        if (value < 1 || value > MOST_THREADS) {
            throw new InputException("The number of threads is " + value + "; give 1 to " + MOST_THREADS + ".");
        }
        return new SolveOptions(tolerance, linear, value, load, reconstruction, ranks);
    }

    /** Sets what body forces are tested against. */
    public SolveOptions withLoad(LoadRule value) {
        return new SolveOptions(tolerance, linear, threads, value, reconstruction, ranks);
    }

    /** Sets whether each step keeps the scheme's polynomials, which costs time and memory. */
    public SolveOptions withReconstruction(boolean value) {
        return new SolveOptions(tolerance, linear, threads, load, value, ranks);
    }

    /** Returns the number of processes that solve the linear systems, or 0 if this one does. */
    public int ranks() {
        return ranks;
    }

    /**
     * Hands the linear systems to a {@link ddr.contact.api.linear.ClusterSolver} with so many processes; 0 keeps them here.
     *
     * @throws InputException if the number is negative
     */
    public SolveOptions withRanks(int value) {
        if (value < 0) {
            throw new InputException(
                    "The number of ranks is " + value + "; give 1 or more, or 0 to solve in this process.");
        }
        return new SolveOptions(tolerance, linear, threads, load, reconstruction, value);
    }
}
