package ddr.contact.impl.contact.load;

import ddr.contact.api.Vector3;
import ddr.contact.api.solver.Pressures;
import ddr.contact.impl.contact.support.Supports;
import java.util.Arrays;

/**
 * All that acts on the rock in one load step.
 *
 * @param pressures those that the caller gave in place of the problem's
 * @param share the factor on every load and prescribed displacement: 1, but on the way to a first step that had to be cut
 */
public record StepLoads(
        double time, Pressures pressures, PrescribedValues prescribed, LoadVector vector, double share) {
    public StepLoads times(double factor) {
        return new StepLoads(time, pressures, prescribed, vector, factor);
    }

    /** The displacement of the k-th of {@link Supports#nodes}. */
    public Vector3 displacement(int k) {
        return prescribed.displacements()[k].times(share);
    }

    public double fluidPressure(int face) {
        return share * prescribed.fluidPressures()[face];
    }

    /** Tells whether other loads differ in their fluid pressures at most. */
    public boolean loadRockLike(StepLoads other) {
        return vector.equals(other.vector)
                && share == other.share
                && Arrays.equals(prescribed.displacements(), other.prescribed.displacements());
    }
}
