package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.load.StepLoads;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What a step reports of the rock. Steps in which neither the jumps nor the loads on the rock change share one.
 *
 * @param x the displacement of the {@link SolvedState} that it belongs to
 * @param reconstruction the polynomials on cells and on fracture faces, or none
 */
record RockResults(
        StepLoads loads,
        double[] x,
        double[] displacements,
        double[] stresses,
        Map<String, Vector3> reactions,
        List<PiecewisePolynomial> reconstruction) {
    boolean holdsFor(SolvedState state) {
        return loads.loadRockLike(state.loads()) && Arrays.equals(x, state.x());
    }

    Step.Builder addTo(Step.Builder step) {
        step.rock(displacements, stresses).reactions(reactions);
        return reconstruction.isEmpty() ? step : step.reconstruction(reconstruction.get(0), reconstruction.get(1));
    }
}
