package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contact conditions of one face in one load step: its laws, counted from its history. */
public final class FaceConditions {
    private static final double ROOT_TOLERANCE = 4 * Math.ulp(1.0);
    private static final int MOST_ITERATIONS = 100;

    /** The share of the shear stiffness that the fall of strength may take. */
    private static final double UNFOLDED = 0.7;

    private final ContactFace face;
    private final List<FaceLaw> laws;
    private final FaceHistory history;
    private final FaceStart start;
    private final double timeStep;
    private final double share;

    /** The net slip at the start of the step. */
    private final Vector3 offset;

    /** Friction times dilation, on a face that could slide back. */
    private final double coupling;

    private final double shearCompliance;
    private final @Nullable Vector3 imposed;

    /** Takes the share of the loads that acts, with which the initial traction and an imposed jump grow. */
    public FaceConditions(
            ContactFace face, List<FaceLaw> laws, FaceStart start, FaceHistory history, double timeStep, double share) {
        this.face = face;
        this.laws = laws;
        this.start = start;
        this.history = history;
        this.timeStep = timeStep;
        this.share = share;
        offset = face.tangential(history.jump()).minus(history.elastic());
        LawResponse atRest = new LawResponse(this, true, 0, 0, 0).of(laws);
        shearCompliance = atRest.shearCompliance;
        imposed = atRest.imposed;
        // Friction that depends on the rate is nothing at rest.
        coupling = offset.norm() == 0 || atRest.gapByNetSlip == 0
                ? 0
                : -atRest.gapByNetSlip
                        * Math.max(
                                atRest.strengthByNormalTraction,
                                respond(true, 0, offset.norm(), Vector3.ZERO).strengthByNormalTraction);
    }

    public ContactFace face() {
        return face;
    }

    public FaceHistory history() {
        return history;
    }

    /** Tells whether the strength drops as the walls part. */
    public boolean hasCohesion(TrialTraction trial) {
        return respond(true, 0, trial.slip(), trial.direction()).strength
                > respond(false, 0, trial.slip(), trial.direction()).strength;
    }

    /**
     * The return mapping.
     *
     * @param bonded whether the laws are to take the face as closed; see {@link CohesionState}
     */
    public TrialTraction project(Vector3 traction, Vector3 jump, double beta, boolean bonded) {
        if (imposed != null) {
            Vector3 needed = traction.plus(jump.minus(imposed).times(beta));
            Vector3 slip = face.tangential(imposed).minus(offset);
            Vector3 along = slip.norm() > 0 ? slip.times(1 / slip.norm()) : Vector3.ZERO;
            return new TrialTraction(
                    0, along, slip.norm(), beta * slip.norm(), Double.POSITIVE_INFINITY, needed, imposed);
        }
        double normalBeta = normalBeta(beta);
        double normal = traction.plus(jump.times(normalBeta)).dot(face.normal());
        Vector3 shear = face.tangential(traction.plus(
                        jump.minus(offset).minus(elastic(Vector3.ZERO)).times(beta)))
                .times(1 / (1 + beta * shearCompliance));
        double size = shear.norm();
        Vector3 direction = size > 0 ? shear.times(1 / size) : Vector3.ZERO;
        Contact contact = press(normal, normalBeta, bonded, 0, direction);
        double excess = size - contact.response.strength;
        if (excess > 0) {
            contact = slide(contact, normal, size, beta, bonded, direction);
        }
        LawResponse response = contact.response;
        double normalJump = contact.pressure >= 0 ? response.gap : normal / normalBeta;
        Vector3 carried = excess > 0 ? direction.times(response.strength) : shear;
        return new TrialTraction(
                contact.pressure,
                direction,
                response.slip(),
                excess,
                response.strength,
                face.normal().times(response.normalTraction()).plus(carried),
                offset.plus(direction.times(response.slip()))
                        .plus(elastic(carried))
                        .plus(face.normal().times(normalJump)));
    }

    /** What the next step needs, if this one ends at a trial. */
    public FaceHistory after(TrialTraction trial, boolean bonded, boolean open) {
        LawResponse response = respond(bonded, Math.max(0, trial.pressure()), trial.slip(), trial.direction());
        return new FaceHistory(
                trial.traction(),
                open || trial.isClosed()
                        ? trial.jump()
                        : face.tangential(trial.jump()).plus(face.normal().times(response.gap)),
                elastic(trial.traction()),
                open,
                trial.direction().times(trial.slip()),
                response.accumulatedSlip(),
                response.strengthByNormalTraction,
                response.fields);
    }

    /** The history with the elastic offset that its traction stands for. */
    public FaceHistory restored() {
        return new FaceHistory(
                history.traction(),
                history.jump(),
                elastic(history.traction()),
                history.open(),
                history.slip(),
                history.accumulatedSlip(),
                history.friction(),
                history.fields());
    }

    public StepDemand demand(TrialTraction trial, boolean bonded) {
        double pressure = Math.max(0, trial.pressure());
        LawResponse end = respond(bonded, pressure, trial.slip(), trial.direction());
        double slope = trial.slip() == 0
                ? 0
                : -Math.min(end.strengthBySlip, respond(bonded, pressure, 0, trial.direction()).strengthBySlip);
        return new StepDemand(
                Math.max(slope, end.unresolvedWeakening),
                Math.max(slope, end.fastestWeakening),
                end.stepShare,
                end.mayRunAway);
    }

    /** Tells whether slip would cost the face strength. */
    public boolean canWeaken() {
        LawResponse response = respond(true, face.beta() * Math.sqrt(face.area()), 0, Vector3.ZERO);
        return response.strengthBySlip < 0 || response.fastestWeakening > 0;
    }

    /** Tells whether a dilated joint, in sliding back, may lose strength with its pressure faster than it unloads in shear. */
    public boolean mayCollapse(TrialTraction trial, boolean bonded) {
        if (coupling == 0 || !trial.isClosed()) {
            return false;
        }
        double backward = -outward(0, trial.direction()).dot(trial.direction());
        double normalCompliance = 1 / face.normalStiffness()
                + respond(bonded, trial.pressure(), 0, trial.direction()).gapByNormalTraction;
        return coupling * backward / normalCompliance > 1 / (2 / face.stiffness() + shearCompliance);
    }

    /** Sliding back lets a dilated joint down. Under a larger beta its strength would fall so fast as to fold the return mapping. */
    public double normalBeta(double beta) {
        return coupling > 0 ? Math.min(beta, UNFOLDED * beta / (1 + beta * shearCompliance) / coupling) : beta;
    }

    public double shearCompliance() {
        return shearCompliance;
    }

    public @Nullable Vector3 imposed() {
        return imposed;
    }

    Vector3 offset() {
        return offset;
    }

    double timeStep() {
        return timeStep;
    }

    Vector3 initialTraction() {
        return start.traction().times(share);
    }

    Vector3 jumpOf(double alongStrike, double upDip, double opening) {
        return start.jump(face.normal(), alongStrike, upDip, opening).times(share);
    }

    /** The elastic offset under a traction. */
    Vector3 elastic(Vector3 traction) {
        return shearCompliance == 0
                ? Vector3.ZERO
                : face.tangential(traction.minus(initialTraction())).times(shearCompliance);
    }

    LawResponse respond(boolean bonded, double normalTraction, double slip, Vector3 direction) {
        return new LawResponse(
                        this,
                        bonded,
                        normalTraction,
                        slip,
                        offset.plus(direction.times(slip)).norm())
                .of(laws);
    }

    /** Solves pressure + beta gap = the normal part of q, for a given slip. */
    private Contact press(double normal, double beta, boolean bonded, double slip, Vector3 direction) {
        LawResponse response = respond(bonded, 0, slip, direction);
        double miss = beta * response.gap - normal;
        if (miss >= 0) {
            return new Contact(0 - miss, response);
        }
        double low = 0;
        double high = -miss;
        double pressure = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double next = pressure - miss / (1 + beta * response.gapByNormalTraction);
            pressure = next >= low && next <= high ? next : (low + high) / 2;
            response = respond(bonded, pressure, slip, direction);
            miss = pressure + beta * response.gap - normal;
            if (Math.abs(miss)
                    <= ROOT_TOLERANCE
                            * (pressure + Math.abs(normal) + beta * pressure * response.gapByNormalTraction)) {
                break;
            }
            low = miss < 0 ? pressure : low;
            high = miss < 0 ? high : pressure;
        }
        return new Contact(pressure, response);
    }

    /**
     * Solves strength + beta slip = the size of the shear part of q. Where a step of Newton's method would leave the bracket, it is
     * taken in the logarithm of the slip, in which rate-dependent friction is nearly linear.
     */
    private Contact slide(Contact stuck, double normal, double size, double beta, boolean bonded, Vector3 direction) {
        double normalBeta = normalBeta(beta);
        double series = beta / (1 + beta * shearCompliance);
        double low = 0;
        double high = size / series;
        double slip = (size - stuck.response.strength) / series;
        Contact contact = stuck;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            contact = press(normal, normalBeta, bonded, slip, direction);
            LawResponse response = contact.response;
            double miss = response.strength + series * slip - size;
            low = miss < 0 ? slip : low;
            high = miss < 0 ? high : slip;

            double pressureBySlip = contact.pressure <= 0
                    ? 0
                    : -normalBeta
                            * response.gapByNetSlip
                            * outward(slip, direction).dot(direction)
                            / (1 + normalBeta * response.gapByNormalTraction);
            double step =
                    -miss / (series + response.strengthBySlip + response.strengthByNormalTraction * pressureBySlip);
            if (Math.abs(miss) <= ROOT_TOLERANCE * size || Math.abs(step) <= ROOT_TOLERANCE * slip) {
                break;
            }
            double next = slip + step > low ? slip + step : slip * Math.exp(Math.max(-100, step / slip));
            slip = next > low && next < high ? next : (low + high) / 2;
        }
        return contact;
    }

    /** The unit vector along which the net slip grows. */
    Vector3 outward(double slip, Vector3 direction) {
        Vector3 net = offset.plus(direction.times(slip));
        return net.norm() > 0 ? net.times(1 / net.norm()) : direction;
    }

    private record Contact(double pressure, LawResponse response) {}
}
