package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;

/**
 * The trial traction q = traction + beta jump of a face, whose tangential part counts the slip since the last load step. The contact
 * conditions hold exactly when the traction is the projection of q on what the face can carry.
 *
 * @param pressure the normal part of q
 * @param shear the tangential part of q
 * @param cohesion the part of the shear bound that does not depend on the pressure
 * @param friction how the bound grows with the pressure
 */
public record TrialTraction(double pressure, Vector3 shear, double cohesion, double friction) {
    boolean isClosed() {
        return pressure >= 0;
    }

    public double bound() {
        return cohesion + friction * Math.max(pressure, 0);
    }

    public boolean sticks() {
        return bound() > 0 && shear.norm() <= bound();
    }

    public Vector3 projection(Vector3 normal) {
        double size = shear.norm();
        return normal.times(Math.max(pressure, 0)).plus(size <= bound() ? shear : shear.times(bound() / size));
    }
}
