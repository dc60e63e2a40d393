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

    /** A joint that weakens faster than its own shear stiffness has no tangent that leads anywhere. */
    private static final double SNAP_BACK = 1e-2;

    private final ContactFace face;
    private final boolean closed;
    private final boolean stuck;
    private final Vector3 direction;
    private final Vector3 traction;
    private final Vector3 jump;
    private final Vector3 carried;
    private final Vector3 tilt;
    /** The compliance, and the one that is used: 0 in place of a negative one, unless {@link #keepNegativeCompliance} is called. */
    private final double exactCompliance;

    private double compliance;

    /** The stiffness against a jump along {@link #direction}, and across it. */
    private final double along;

    private final double across;

    /** The stiffness in both directions of a stuck face that has any; zero for a rigid one. */
    private final double elastic;

    private FaceLinearisation(
            FaceConditions conditions, LawResponse response, boolean touches, boolean sticks, Vector3 towards) {
        face = conditions.face();
        Vector3 imposed = conditions.imposed();
        closed = touches || imposed != null;
        stuck = sticks || imposed != null;
        Vector3 normal = face.normal();
        boolean resists = !stuck && (response.strength > 0 || (closed && response.strengthByNormalTraction > 0));
        direction = resists ? towards : Vector3.ZERO;
        traction = normal.times(response.normalTraction()).plus(direction.times(resists ? response.strength : 0));
        jump = imposed != null
                ? imposed
                : conditions
                        .offset()
                        .plus(towards.times(response.slip()))
                        .plus(conditions.elastic(traction))
                        .plus(normal.times(response.gap));
        double slipAlong = resists ? Math.min(STIFFEST * face.beta(), response.strengthBySlip) : 0;
        double slipAcross = resists && response.strength > 0
                ? Math.min(STIFFEST * face.beta(), response.strength / response.slip())
                : 0;
        // The shares of a change of the jump that are slip, and not elastic offset.
        double give = conditions.shearCompliance();
        double shareAlong = 1 / Math.max(SNAP_BACK, 1 + give * slipAlong);
        double shareAcross = 1 / (1 + give * slipAcross);
        along = slipAlong * shareAlong;
        across = slipAcross * shareAcross;
        elastic = stuck && give > 0 ? 1 / give : 0;
        double friction = resists ? response.strengthByNormalTraction * shareAlong : 0;
        carried = normal.plus(direction.times(friction));
        Vector3 rise = stuck
                ? Vector3.ZERO
                : conditions.outward(response.slip(), towards).times(-response.gapByNetSlip);
        tilt = normal.plus(rise.times(shareAcross))
                .plus(direction.times(rise.dot(direction) * (shareAlong - shareAcross)));
        double soft = response.gapByNormalTraction + rise.dot(direction) * give * friction;

        exactCompliance = Math.abs(soft) * STIFFEST * face.beta() < 1 ? 0 : soft;
        compliance = Math.max(0, exactCompliance);
    }

    /**
     * The compliance is negative where a dilated joint slides back. Far from a solution, Newton's method fares better without it; near
     * one, it can swing ever wider. It needs a linear solver that takes tangents.
     */
    public void keepNegativeCompliance() {
        compliance = exactCompliance;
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

    /** The tangent at a solution, but for any loss of strength with slip. */
    public static FaceLinearisation withoutWeakening(FaceConditions conditions, TrialTraction trial, boolean bonded) {
        LawResponse response =
                conditions.respond(bonded, Math.max(0, trial.pressure()), trial.slip(), trial.direction());
        response.strengthBySlip = response.unresolvedWeakening > 0 ? 0 : Math.max(0, response.strengthBySlip);
        return new FaceLinearisation(conditions, response, trial.isClosed(), trial.sticks(), trial.direction());
    }

    /** The guess for a load that keeps its course: a face that slipped goes on, unless it is a wall of a loose block. */
    public static FaceLinearisation onward(FaceConditions conditions) {
        return conditions.face().loose() ? elastic(conditions) : sliding(conditions);
    }

    /** The tangent of a face that goes on as it slipped last, if it did. */
    public static FaceLinearisation sliding(FaceConditions conditions) {
        Vector3 slip = conditions.history().slip();
        if (slip.norm() == 0) {
            return elastic(conditions);
        }
        boolean closed = !conditions.history().open();
        Vector3 direction = slip.times(1 / slip.norm());
        LawResponse response = conditions.respond(closed, lastPressure(conditions), slip.norm(), direction);
        return response.strength > 0 && Double.isFinite(response.strength)
                ? new FaceLinearisation(conditions, response, closed, false, direction)
                : elastic(conditions);
    }

    /** Tells whether the face is in the same active set under another. */
    public boolean holdsLike(@Nullable FaceLinearisation other) {
        return other != null && closed == other.closed && stuck == other.stuck;
    }

    /** Tells whether the walls were kept in contact along a tangent, which can leave them apart where the gap is not linear. */
    public boolean followsCurvedGap() {
        return closed && (compliance != 0 || elastic > 0 || !tilt.equals(face.normal()));
    }

    /** The jump nearest to the given one that meets the constraints. */
    public Vector3 admit(Vector3 current) {
        return jump.plus(free().times(current.minus(jump)));
    }

    /** The part of a change of the jump that the constraints forbid. */
    public Vector3 held(Vector3 change) {
        return change.minus(free().times(change));
    }

    /** The traction at an admitted jump, apart from what the constraints carry. */
    public Vector3 traction(Vector3 admitted) {
        Vector3 change = admitted.minus(jump);
        Vector3 pressed = closed && compliance != 0 ? carried.times(tilt.dot(change) / compliance) : Vector3.ZERO;
        return traction.plus(pressed).plus(stiffness(along).times(change));
    }

    /**
     * The face's equations for a linear solver. They are combined so that what the pressure carries acts along the tilt, which
     * makes the spring symmetric and takes a rigid face's pressure out of the free directions.
     *
     * @param damping a further spring in every direction, per area
     * @param withTangent whether to add the part of the stiffness that is not symmetric and positive
     * @param withWeakening whether that includes the loss of strength with slip
     */
    public NodeCondition condition(int node, double damping, boolean withTangent, boolean withWeakening) {
        Matrix3 transfer =
                closed ? Matrix3.outer(tilt.minus(carried), tilt).times(1 / tilt.dot(carried)) : Matrix3.ZERO;
        Matrix3 spring = stiffness(Math.max(0, along)).plus(Matrix3.IDENTITY.times(damping));
        Matrix3 tangent = Matrix3.outer(direction, direction).times(withWeakening ? Math.min(0, along) : 0);
        if (!tilt.equals(face.normal()) || compliance != 0) {
            tangent = tangent.plus(transfer.times(spring.plus(tangent)));
        }
        if (closed && compliance != 0) {
            spring = spring.plus(Matrix3.outer(tilt, tilt).times(1 / Math.abs(compliance)));
            tangent = tangent.plus(Matrix3.outer(tilt, tilt).times(Math.min(0, 2 / compliance)));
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
        return (stuck && elastic == 0 ? alongTilt : Matrix3.IDENTITY)
                .minus(closed && compliance == 0 ? alongTilt : Matrix3.ZERO);
    }

    private Matrix3 stiffness(double alongSlip) {
        if (elastic > 0) {
            return Matrix3.IDENTITY
                    .minus(Matrix3.outer(face.normal(), face.normal()))
                    .times(elastic);
        }
        Vector3 sideways = face.normal().cross(direction);
        return Matrix3.outer(sideways, sideways)
                .times(across)
                .plus(Matrix3.outer(direction, direction).times(alongSlip));
    }

    private static double lastPressure(FaceConditions conditions) {
        return Math.max(0, conditions.history().traction().dot(conditions.face().normal()));
    }
}
