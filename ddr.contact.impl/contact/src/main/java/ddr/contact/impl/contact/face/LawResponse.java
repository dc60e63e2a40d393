package ddr.contact.impl.contact.face;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.FractureLaw;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum of a face's laws at one trial state. */
final class LawResponse implements FractureLaw.Face {
    private final FaceConditions conditions;
    private final FaceHistory history;
    private final boolean closed;
    private final double normalTraction;
    private final double slip;
    private final double netSlip;
    private int[] places = {};

    double[] fields;
    double strength;
    double strengthByNormalTraction;
    double strengthBySlip;
    double gap;
    double gapByNormalTraction;
    double gapByNetSlip;
    double shearCompliance;

    @Nullable
    Vector3 imposed;

    double fastestWeakening;
    double unresolvedWeakening;
    double stepShare;
    boolean mayRunAway;

    LawResponse(FaceConditions conditions, boolean closed, double normalTraction, double slip, double netSlip) {
        this.conditions = conditions;
        history = conditions.history();
        this.closed = closed;
        this.normalTraction = normalTraction;
        this.slip = slip;
        this.netSlip = netSlip;
        fields = history.fields().clone();
    }

    LawResponse of(List<FaceLaw> laws) {
        for (int k = 0; k < laws.size(); k++) {
            places = laws.get(k).places();
            laws.get(k).response().respond(this);
        }
        if (Double.isNaN(strength) || !Double.isFinite(gap)) {
            throw new InputException("A fracture law gives the strength " + strength + " and the gap " + gap
                    + " at a normal traction of " + normalTraction + " and a slip of " + slip
                    + ". Check the law and its values.");
        }
        if (strength < 0) {
            strength = 0;
            strengthByNormalTraction = 0;
            strengthBySlip = 0;
        }
        return this;
    }

    @Override
    public double timeStep() {
        return conditions.timeStep();
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public double normalTraction() {
        return normalTraction;
    }

    @Override
    public double slip() {
        return slip;
    }

    @Override
    public double accumulatedSlip() {
        return history.accumulatedSlip() + slip;
    }

    @Override
    public double netSlip() {
        return netSlip;
    }

    @Override
    public double previous(int field) {
        return history.fields()[places[field]];
    }

    @Override
    public void set(int field, double value) {
        fields[places[field]] = value;
    }

    @Override
    public void addStrength(double value, double byNormalTraction, double bySlip) {
        strength += value;
        strengthByNormalTraction += byNormalTraction;
        strengthBySlip += bySlip;
    }

    @Override
    public void addGap(double value, double byNormalTraction, double byNetSlip) {
        gap += value;
        gapByNormalTraction += byNormalTraction;
        gapByNetSlip += byNetSlip;
    }

    @Override
    public double initialNormalTraction() {
        return Math.max(0, conditions.initialTraction().dot(conditions.face().normal()));
    }

    @Override
    public void addShearCompliance(double value) {
        shearCompliance += value;
    }

    @Override
    public void impose(double alongStrike, double upDip, double opening) {
        imposed = conditions.jumpOf(alongStrike, upDip, opening);
    }

    @Override
    public void addWeakening(double fastest, double unresolved) {
        fastestWeakening += fastest;
        unresolvedWeakening += unresolved;
    }

    @Override
    public void limitStep(double share, boolean runsAway) {
        mayRunAway = share > stepShare ? runsAway : mayRunAway;
        stepShare = Math.max(stepShare, share);
    }
}
