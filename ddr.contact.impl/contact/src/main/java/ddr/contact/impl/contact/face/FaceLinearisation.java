package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Matrix3;

/**
 * The contact conditions of one face, linearised for a Newton step. A closed face holds its normal jump at zero, and a stuck one its
 * slip. On a slipping face the shear traction is (cohesion + friction * normal traction) direction + beta turning (slip across the
 * direction).
 */
public record FaceLinearisation(
        boolean closed, boolean stuck, Vector3 direction, double cohesion, double friction, double turning) {
    public static final FaceLinearisation LOCKED = new FaceLinearisation(true, true, Vector3.ZERO, 0, 0, 0);

    /** The exact value is unbounded on the edge of sticking, where it would drown the residual in rounding. */
    private static final double LARGEST_TURNING = 1e4;

    /** Linearises about a trial. A face whose slip would reverse is held for one step, or it would swing to and fro. */
    public static FaceLinearisation of(TrialTraction trial, FaceLinearisation before) {
        boolean reverses = trial.bound() > 0 && before.direction.dot(trial.shear()) < 0;
        if (trial.sticks() || reverses) {
            return new FaceLinearisation(trial.isClosed(), true, Vector3.ZERO, 0, 0, 0);
        }
        if (trial.bound() == 0) {
            return new FaceLinearisation(trial.isClosed(), false, Vector3.ZERO, 0, 0, 0);
        }
        double size = trial.shear().norm();
        double turning = Math.min(LARGEST_TURNING, trial.bound() / (size - trial.bound()));
        return new FaceLinearisation(
                trial.isClosed(),
                false,
                trial.shear().times(1 / size),
                trial.cohesion(),
                trial.isClosed() ? trial.friction() : 0,
                turning);
    }

    public boolean holdsLike(FaceLinearisation other) {
        return closed == other.closed && stuck == other.stuck;
    }

    /** The jump nearest to the given one that meets the holds. */
    public Vector3 admit(ContactFace face, Vector3 jump, Vector3 previousJump) {
        Vector3 admitted = stuck ? previousJump : jump;
        double normalJump = closed ? 0 : jump.dot(face.normal());
        return admitted.plus(face.normal().times(normalJump - admitted.dot(face.normal())));
    }

    /** The part of the shear traction that does not follow from the normal traction. */
    public Vector3 shear(ContactFace face, Vector3 slip, double beta) {
        return direction.times(cohesion).plus(across(face).times(slip).times(beta * turning));
    }

    /** The face's equations for a linear solver, with a spring of {@code damping} per area in every direction. */
    public NodeCondition condition(ContactFace face, double beta, double damping) {
        Matrix3 alongNormal = Matrix3.outer(face.normal(), face.normal());
        Matrix3 free = (stuck ? alongNormal : Matrix3.IDENTITY).minus(closed ? alongNormal : Matrix3.ZERO);
        Matrix3 spring = across(face)
                .times(beta * turning)
                .plus(Matrix3.IDENTITY.times(damping))
                .times(face.area());
        return new NodeCondition(
                face.node(),
                free.toArray(),
                spring.toArray(),
                Matrix3.outer(direction, face.normal()).times(-friction).toArray());
    }

    private Matrix3 across(ContactFace face) {
        Vector3 across = face.normal().cross(direction);
        return Matrix3.outer(across, across);
    }
}
