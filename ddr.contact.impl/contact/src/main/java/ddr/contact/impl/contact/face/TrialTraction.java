package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;

/**
 * The trial traction q = traction + beta jump of the augmented Lagrangian, and its return mapping: the one state with the same q
 * that obeys the face's laws. The contact conditions hold exactly when that state is the face's own.
 *
 * @param pressure the normal traction of that state or, if it is open, minus beta times its clearance
 * @param direction the unit vector along the shear part of q, or zero
 * @param slip the length of its slip in the step
 * @param excess how far the shear part of q lies above the strength of a face that does not slip
 * @param bound its strength
 */
public record TrialTraction(
        double pressure, Vector3 direction, double slip, double excess, double bound, Vector3 traction, Vector3 jump) {
    public boolean isClosed() {
        return pressure >= 0;
    }

    public boolean sticks() {
        return bound > 0 && slip == 0;
    }
}
