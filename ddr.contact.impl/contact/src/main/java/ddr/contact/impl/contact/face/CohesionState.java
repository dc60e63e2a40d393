package ddr.contact.impl.contact.face;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which faces have their cohesion: the strength that laws give only while the walls touch. It makes the strength jump, so the
 * contact conditions may have no solution. Cohesion therefore changes only between iterations, and a face that keeps
 * losing it near a solution stays without it for the step.
 */
public final class CohesionState {
    private static final int BREAKS_ALLOWED = 2;

    private final FaceConditions[] faces;
    private final BitSet broken = new BitSet();
    private final int[] breaks;

    /** Starts a step, with the faces that the step before left open. */
    public CohesionState(FaceConditions[] faces) {
        this.faces = faces;
        breaks = new int[faces.length];
        for (int face = 0; face < faces.length; face++) {
            broken.set(face, faces[face].history().open());
        }
    }

    public boolean isBonded(int face) {
        return !broken.get(face);
    }

    /**
     * Breaks the faces that are open by more than the noise, and mends the closed ones. Tells whether any strength changed.
     *
     * @param settled whether the trials are near a solution, so that a break counts against the face
     */
    public boolean update(TrialTraction[] trials, double noise, boolean settled) {
        boolean changed = false;
        for (int face = 0; face < trials.length; face++) {
            boolean flips = broken.get(face)
                    ? trials[face].isClosed() && breaks[face] < BREAKS_ALLOWED
                    : trials[face].pressure() < -noise;
            if (flips) {
                broken.flip(face);
                if (faces[face].hasCohesion(trials[face])) {
                    breaks[face] += (broken.get(face) && settled) ? 1 : 0;
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Takes over the state of a face of other equations. */
    public void copy(int face, CohesionState from, int source) {
        broken.set(face, from.broken.get(source));
        breaks[face] = from.breaks[source];
    }

    /** Forgets how often faces have lost their cohesion. */
    public void forgive() {
        Arrays.fill(breaks, 0);
    }
}
