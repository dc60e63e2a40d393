package ddr.contact.api.solver;

import ddr.contact.api.Vector3;

/**
 * The solution on one fracture face in one load step.
 *
 * @param normal the unit normal n out of the + side
 * @param traction the effective traction &lambda;: minus the total stress times n, less the fluid pressure along n
 * @param jump the mean of the displacement on the + side minus that on the other, summed over all steps
 * @param fluidPressure the pressure in the fracture
 * @param shearBound the largest shear traction that the face could carry as it is
 * @param state whether it is open, and whether it slips
 */
public record FaceResult(
        Vector3 normal, Vector3 traction, Vector3 jump, double fluidPressure, double shearBound, ContactState state) {
    /** Returns the effective normal traction, positive in compression. */
    public double normalTraction() {
        return state.isOpen() ? 0 : normalPart(traction);
    }

    /** Returns the size of the shear traction. */
    public double shearTraction() {
        return tangentialSize(traction);
    }

    /** Returns how far the sides have moved apart. It is negative where a gap or a soft joint has closed. */
    public double opening() {
        return 0 - normalPart(jump);
    }

    /** Returns the size of the tangential jump. */
    public double slip() {
        return tangentialSize(jump);
    }

    /**
     * Returns the shear over the effective normal traction, to be held against the friction coefficient. It is NaN where there is no
     * normal traction.
     */
    public double slipTendency() {
        return normalTraction() > 0 ? shearTraction() / normalTraction() : Double.NaN;
    }

    /** Zero for a vector that leaves the face by rounding alone. */
    private double normalPart(Vector3 vector) {
        double part = vector.dot(normal);
        return Math.abs(part) > 1e-14 * vector.norm() ? part : 0;
    }

    /** Zero for a vector that leaves the normal by rounding alone. */
    private double tangentialSize(Vector3 vector) {
        double size = vector.cross(normal).norm();
        return size > 1e-14 * vector.norm() ? size : 0;
    }
}
