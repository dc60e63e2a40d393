package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Matrix3;
import org.jspecify.annotations.Nullable;

/**
 * The laws of one face, replaced for a Newton step by their tangent at a state that obeys them. With d the change from that state,
 *
 * <pre>
 * d traction = carried * d pressure + stiffness * d jump,      tilt . d jump = compliance * d pressure</pre>
 *
 * where the second equation gives way to a pressure of zero on an open face, and a stuck face keeps its tangential jump.
 */
public final class FaceLinearisation {
    /** In units of beta. The exact stiffness is unbounded on the edge of sticking, where it would drown the residual in rounding. */
    private static final double STIFFEST = 1e4;

    private final ContactFace face;
    private final boolean closed;
    private final boolean stuck;
    private final Vector3 direction;
    private final Vector3 traction;
    private final Vector3 jump;
    private final Vector3 carried;
    private final Vector3 tilt;
    private final double compliance;

    /** The stiffness against slip along {@link #direction}, and across it. */
    private final double along;

    private final double across;

    private FaceLinearisation(
            FaceConditions conditions, LawResponse response, boolean closed, boolean stuck, Vector3 towards) {
        face = conditions.face();
        this.closed = closed;
        this.stuck = stuck;
        Vector3 normal = face.normal();
        boolean resists = !stuck && (response.strength > 0 || (closed && response.strengthByNormalTraction > 0));
        direction = resists ? towards : Vector3.ZERO;
        traction = normal.times(response.normalTraction()).plus(direction.times(resists ? response.strength : 0));
        jump = conditions.offset().plus(towards.times(response.slip())).plus(normal.times(response.gap));
        carried = normal.plus(direction.times(resists ? response.strengthByNormalTraction : 0));
        tilt = stuck
                ? normal
                : normal.minus(conditions.outward(response.slip(), towards).times(response.gapByNetSlip));
        compliance = response.gapByNormalTraction;
        along = resists ? Math.min(STIFFEST * face.beta(), response.strengthBySlip) : 0;
        across = resists && response.strength > 0
                ? Math.min(STIFFEST * face.beta(), response.strength / response.slip())
                : 0;
    }

    /** Linearises about a trial. A face whose slip would reverse is held for one step, or it would swing to and fro. */
    public static FaceLinearisation of(
            FaceConditions conditions, TrialTraction trial, boolean bonded, @Nullable FaceLinearisation before) {
        boolean reverses = before != null && trial.bound() > 0 && before.direction.dot(trial.direction()) < 0;
        boolean stuck = trial.sticks() || reverses;
        LawResponse response =
                conditions.respond(bonded, Math.max(0, trial.pressure()), stuck ? 0 : trial.slip(), trial.direction());
        return new FaceLinearisation(conditions, response, trial.isClosed(), stuck, trial.direction());
    }

    /** The elastic guess: an open face stays open, and one that can stick does. */
    public static FaceLinearisation elastic(FaceConditions conditions) {
        boolean closed = !conditions.history().open();
        LawResponse response = conditions.respond(closed, lastPressure(conditions), 0, Vector3.ZERO);
        boolean resists = response.strength > 0
                || (closed && (response.strengthByNormalTraction > 0 || response.strengthBySlip > 0));
        return new FaceLinearisation(conditions, response, closed, resists, Vector3.ZERO);
    }

    /** The guess for a load that keeps its course: a face that slipped goes on, unless it is a wall of a loose block. */
    public static FaceLinearisation onward(FaceConditions conditions) {
        Vector3 slip = conditions.history().slip();
        if (conditions.face().loose() || slip.norm() == 0) {
            return elastic(conditions);
        }
        boolean closed = !conditions.history().open();
        Vector3 direction = slip.times(1 / slip.norm());
        LawResponse response = conditions.respond(closed, lastPressure(conditions), slip.norm(), direction);
        return response.strength > 0
                ? new FaceLinearisation(conditions, response, closed, false, direction)
                : elastic(conditions);
    }

    /** Tells whether the face is in the same active set under another. */
    public boolean holdsLike(@Nullable FaceLinearisation other) {
        return other != null && closed == other.closed && stuck == other.stuck;
    }

    /** The jump nearest to the given one that meets the constraints. */
    public Vector3 admit(Vector3 current) {
        return jump.plus(free().times(current.minus(jump)));
    }

    /** The traction at an admitted jump, apart from what the constraints carry. */
    public Vector3 traction(Vector3 admitted) {
        Vector3 change = admitted.minus(jump);
        Vector3 elastic = closed && compliance > 0 ? carried.times(tilt.dot(change) / compliance) : Vector3.ZERO;
        return traction.plus(elastic).plus(stiffness(along).times(change));
    }

    /**
     * The face's equations for a linear solver. They are combined so that what the pressure carries acts along the tilt, which
     * makes the spring symmetric and takes a rigid face's pressure out of the free directions.
     *
     * @param damping a further spring in every direction, per area
     * @param withTangent whether to add the part of the stiffness that is not symmetric and positive
     */
    public NodeCondition condition(int node, double damping, boolean withTangent) {
        Matrix3 transfer =
                closed ? Matrix3.outer(tilt.minus(carried), tilt).times(1 / tilt.dot(carried)) : Matrix3.ZERO;
        Matrix3 spring = stiffness(Math.max(0, along)).plus(Matrix3.IDENTITY.times(damping));
        Matrix3 tangent = Matrix3.outer(direction, direction).times(Math.min(0, along));
        if (!tilt.equals(face.normal()) || compliance > 0) {
            tangent = tangent.plus(transfer.times(spring.plus(tangent)));
        }
        if (closed && compliance > 0) {
            spring = spring.plus(Matrix3.outer(tilt, tilt).times(1 / compliance));
        }
        return new NodeCondition(
                node,
                free().toArray(),
                spring.times(face.area()).toArray(),
                transfer.toArray(),
                (withTangent ? tangent.times(face.area()) : Matrix3.ZERO).toArray());
    }

    private Matrix3 free() {
        Matrix3 alongTilt = tilt.equals(face.normal())
                ? Matrix3.outer(tilt, tilt)
                : Matrix3.outer(tilt, tilt).times(1 / tilt.dot(tilt));
        return (stuck ? alongTilt : Matrix3.IDENTITY).minus(closed && compliance == 0 ? alongTilt : Matrix3.ZERO);
    }

    private Matrix3 stiffness(double alongSlip) {
        Vector3 sideways = face.normal().cross(direction);
        return Matrix3.outer(sideways, sideways)
                .times(across)
                .plus(Matrix3.outer(direction, direction).times(alongSlip));
    }

    private static double lastPressure(FaceConditions conditions) {
        return Math.max(0, conditions.history().traction().dot(conditions.face().normal()));
    }
}
