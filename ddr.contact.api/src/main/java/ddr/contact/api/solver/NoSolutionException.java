package ddr.contact.api.solver;

/** A load step could not be solved. The message says why, and which block moves if one does. */
public final class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final transient Solution partial;

    /** Reports a failure, with the steps solved before it. */
    public NoSolutionException(Reason reason, String message, Solution partial) {
        super(message);
        this.reason = reason;
        this.partial = partial;
    }

    /** Returns the kind of failure. */
    public Reason reason() {
        return reason;
    }

    /** Returns the steps solved before the failure, perhaps none. */
    public Solution partial() {
        return partial;
    }

    /** The kinds of failure. */
    public enum Reason {
        /** Supports and friction cannot hold a block. */
        NO_EQUILIBRIUM,
        /** The iterations did not reach the tolerance, even in smaller steps. */
        NO_CONVERGENCE,
        /** Slip became unstable; see {@link Solution#instability}. */
        UNSTABLE
    }
}
