package ddr.contact.impl.contact.stepping;

import ddr.contact.api.solver.FaceResult;
import ddr.contact.impl.contact.face.FaceHistory;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.FractureSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The model at one time.
 *
 * @param x the displacement, on the nodes that Newton's method iterates on
 * @param velocity how fast x changed on the way here; empty if that is not known
 * @param warnings what to say if this state is committed
 */
record SolvedState(
        StepLoads loads,
        double[] x,
        double[] velocity,
        FaceHistory[] history,
        List<FaceResult> faces,
        List<String> warnings) {
    double time() {
        return loads.time();
    }

    /** The displacement at a later time, if the loads keep their course. */
    Optional<double[]> extrapolated(double later) {
        if (velocity.length == 0) {
            return Optional.empty();
        }
        double[] guess = new double[x.length];
        Arrays.setAll(guess, i -> x[i] + (later - time()) * velocity[i]);
        return Optional.of(guess);
    }

    SolvedState on(FractureSpace space) {
        return new SolvedState(
                loads,
                space.restrict(x),
                velocity.length == 0 ? velocity : space.restrict(velocity),
                history,
                faces,
                warnings);
    }
}
