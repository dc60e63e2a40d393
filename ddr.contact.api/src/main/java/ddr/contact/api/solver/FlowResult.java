package ddr.contact.api.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The flow in one step. Volumes count from t = 0. In plane strain, they and the rates are per unit thickness.
 *
 * @param wells by name
 * @param outflow the volume per time that leaves through each surface on which a pressure or an inflow is given
 * @param stored the gain of fluid in rock and fractures
 * @param injected the volume that wells have added
 * @param drained the volume that has left through the boundary
 * @param couplingIterations the contact solves since the step before, failed ones included
 */
public record FlowResult(
        Map<String, WellResult> wells,
        Map<String, Double> outflow,
        double stored,
        double injected,
        double drained,
        int couplingIterations) {
    /** Copies the maps. */
    public FlowResult {
        wells = Collections.unmodifiableMap(new LinkedHashMap<>(wells));
        outflow = Collections.unmodifiableMap(new LinkedHashMap<>(outflow));
    }

    /** The whole pressure in a well, at its first point; its rate, positive inwards; and the volume that it has added. */
    public record WellResult(double pressure, double rate, double volume) {}

    /** Returns the volume that is unaccounted for, which should be next to nothing. */
    public double balanceError() {
        return stored - injected + drained;
    }
}
