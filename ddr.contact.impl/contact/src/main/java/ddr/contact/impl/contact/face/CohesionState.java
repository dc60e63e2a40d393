package ddr.contact.impl.contact.face;

import ddr.contact.api.model.ShearStrength;
import ddr.contact.impl.contact.load.PrescribedValues;
import java.util.BitSet;

/**
 * Which faces have their cohesion. A Coulomb face loses it on opening, so its bound jumps and the contact conditions may have no
 * solution. Bonds therefore change only between nearly converged states, and a face that keeps breaking stays broken for the step.
 */
public final class CohesionState {
    private static final int BREAKS_ALLOWED = 2;

    private final BitSet broken;
    private final int[] breaks;

    /** Starts a step, with the faces that the step before left open. */
    public CohesionState(BitSet open, int faceCount) {
        broken = (BitSet) open.clone();
        breaks = new int[faceCount];
    }

    public double cohesion(int face, ShearStrength strength) {
        return broken.get(face) ? strength.whenOpen() : strength.cohesion();
    }

    /** Breaks the faces that are open beyond doubt and mends the closed ones. Tells whether any bound changed. */
    public boolean update(TrialTraction[] trials, PrescribedValues conditions, double doubt) {
        boolean changed = false;
        for (int face = 0; face < trials.length; face++) {
            ShearStrength strength = conditions.strength(face);
            boolean flips = broken.get(face)
                    ? trials[face].isClosed() && breaks[face] < BREAKS_ALLOWED
                    : trials[face].pressure() < -doubt;
            if (flips && strength.cohesion() > strength.whenOpen()) {
                broken.flip(face);
                breaks[face] += broken.get(face) ? 1 : 0;
                changed = true;
            }
        }
        return changed;
    }
}
