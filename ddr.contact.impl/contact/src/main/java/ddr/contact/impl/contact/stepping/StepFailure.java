package ddr.contact.impl.contact.stepping;

import ddr.contact.api.solver.Instability;
import ddr.contact.api.solver.NoSolutionException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step has no solution that could be found. */
final class StepFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final NoSolutionException.Reason reason;
    private final transient @Nullable Instability instability;

    StepFailure(NoSolutionException.Reason reason, String message) {
        super(message);
        this.reason = reason;
        instability = null;
    }

    StepFailure(Instability instability, String message) {
        super(message);
        reason = NoSolutionException.Reason.UNSTABLE;
        this.instability = instability;
    }

    Optional<Instability> instability() {
        return Optional.ofNullable(instability);
    }

    NoSolutionException.Reason reason() {
        return reason;
    }
}
