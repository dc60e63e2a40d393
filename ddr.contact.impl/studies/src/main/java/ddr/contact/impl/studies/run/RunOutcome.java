package ddr.contact.impl.studies.run;

import ddr.contact.impl.text.Words;
import java.util.Map;
import java.util.Optional;

/**
 * What became of one run.
 *
 * @param failure why it stopped short; empty if it did not
 * @param fractures what its solved steps show
 */
public record RunOutcome(Status status, String failure, Map<String, Response> fractures) {
    /** How a run ended. */
    public enum Status {
        SOLVED,
        UNSTABLE,
        NO_EQUILIBRIUM,
        NO_CONVERGENCE,
        REFUSED;

        public String word() {
            return Words.fold(name()).replace('_', ' ');
        }
    }

    /**
     * One fracture over all steps. Numbers have six digits, which the order of the runs and the linear method leave alone.
     *
     * @param slip the largest mean slip
     * @param firstSlip the time at which it first counted as slipping, or NaN
     * @param pressureToSlip the least on any face, or NaN
     */
    public record Response(double slip, double firstSlip, double pressureToSlip) {
        public boolean slips() {
            return !Double.isNaN(firstSlip);
        }

        /** Grows as a fracture nears slip, and goes on growing with its slip. */
        public double severity() {
            return slips() ? slip : Double.isNaN(pressureToSlip) ? 0 : slip - pressureToSlip;
        }
    }

    public boolean failed() {
        return status != Status.SOLVED;
    }

    /** Tells whether a fracture slips, unless the run failed before that was decided. */
    public Optional<Boolean> slips(String fracture) {
        Response response = fractures.get(fracture);
        return response != null && response.slips()
                ? Optional.of(true)
                : failed() ? Optional.empty() : Optional.of(false);
    }
}
