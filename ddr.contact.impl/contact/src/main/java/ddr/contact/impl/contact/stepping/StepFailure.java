package ddr.contact.impl.contact.stepping;

import ddr.contact.api.solver.NoSolutionException;

/** A step has no solution that could be found. */
final class StepFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final NoSolutionException.Reason reason;

    StepFailure(NoSolutionException.Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    NoSolutionException.Reason reason() {
        return reason;
    }
}
