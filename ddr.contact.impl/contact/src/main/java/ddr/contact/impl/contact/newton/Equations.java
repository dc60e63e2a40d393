package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Matrix3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Scales;
import ddr.contact.impl.contact.face.CohesionState;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceLinearisation;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.LoadVector;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.support.HeldNode;
import ddr.contact.impl.contact.support.Supports;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** The discrete contact problem and the current guess at its solution. The tractions follow from the displacement by equilibrium. */
public final class Equations {
    /** Below this share of the forces that cancel inside A x, the problem's own forces are no measure of a residual. */
    private static final double SMALLEST_SCALE = 1e-5;

    private static final double ROUNDING = 2 * Math.ulp(1.0);

    private final LinearSystem system;
    private final Supports supports;
    private final List<ContactFace> faces;
    private final Scales scales;
    private final List<NodeCondition> supportConditions;
    private final double[] x;

    /** The load minus A x: the reactions' opposite at held nodes, and area times traction at contact nodes. */
    private final double[] unbalanced;

    private final double[] work;
    private final double[] increment;
    private final Vector3[] previousJumps;
    private final Vector3[] anchors;
    private StepLoads loading;
    private CohesionState bonds;
    private double viscosity;
    private double cancelling;
    private double cancellingMeasuredAt;

    public Equations(
            DiscreteModel model, Supports supports, List<ContactFace> faces, LinearSystem system, StepLoads first) {
        this.system = system;
        this.supports = supports;
        this.faces = faces;
        scales = new Scales(model);
        double[] none = Matrix3.ZERO.toArray();
        supportConditions = supports.nodes().stream()
                .map(held -> new NodeCondition(held.node(), held.free().toArray(), none, none))
                .toList();
        x = new double[3 * model.space().nodeCount()];
        unbalanced = new double[x.length];
        work = new double[x.length];
        increment = new double[x.length];
        previousJumps = new Vector3[faces.size()];
        anchors = new Vector3[faces.size()];
        loading = first;
        bonds = new CohesionState(new BitSet(), faces.size());
    }

    public List<ContactFace> faces() {
        return faces;
    }

    public StepLoads loading() {
        return loading;
    }

    /** Starts a load step from the current displacement, which from now on is the origin of slip. */
    public void begin(StepLoads next, BitSet open) {
        loading = next;
        bonds = new CohesionState(open, faces.size());
        Arrays.setAll(previousJumps, this::jump);
        damp(0);
        for (int k = 0; k < supports.nodes().size(); k++) {
            HeldNode held = supports.nodes().get(k);
            Nodal.set(
                    x,
                    held.node(),
                    held.free()
                            .times(Nodal.get(x, held.node()))
                            .plus(next.conditions().displacement(k).times(next.share())));
        }
        balance();
    }

    /** Resists any change of the current jumps with a traction of {@code relative} times the face's stiffness times the change. */
    void damp(double relative) {
        viscosity = relative;
        Arrays.setAll(anchors, this::jump);
    }

    public double[] displacement() {
        return x.clone();
    }

    public void restore(double[] displacement) {
        System.arraycopy(displacement, 0, x, 0, x.length);
        balance();
    }

    public Vector3 jump(int face) {
        return Nodal.get(x, faces.get(face).node());
    }

    public Map<String, Vector3> reactions() {
        return supports.reactions(unbalanced);
    }

    boolean updateBonds(Residual residual, double doubt) {
        return bonds.update(residual.trials(), loading.conditions(), doubt);
    }

    /** Measures how far the current displacement is from a solution. */
    public Residual residual() {
        System.arraycopy(unbalanced, 0, work, 0, work.length);
        double forces = Math.pow(loading.share() * loading.load().gross(), 2);
        for (HeldNode held : supports.nodes()) {
            Vector3 force = Nodal.get(unbalanced, held.node());
            Nodal.set(work, held.node(), held.free().times(force));
            forces += scales.squared(held.node(), force.minus(held.free().times(force)));
        }
        TrialTraction[] trials = new TrialTraction[faces.size()];
        double viscous = 0;
        double largestTraction = 0;
        for (int index = 0; index < trials.length; index++) {
            ContactFace face = faces.get(index);
            Vector3 traction = traction(index);
            trials[index] = trial(index, traction);
            Nodal.set(
                    work,
                    face.node(),
                    traction.minus(trials[index].projection(face.normal())).times(face.area()));
            double size = traction.norm()
                    + Math.abs(loading.share() * loading.conditions().fluidPressure(index));
            forces += scales.squared(face.node(), face.normal().times(size * face.area()));
            viscous += scales.squared(face.node(), drag(index).times(face.area()));
            largestTraction = Math.max(largestTraction, size);
        }
        double norm = Math.sqrt(scales.squared(work));
        measureCancelling();
        double scale = Math.max(Math.sqrt(forces), SMALLEST_SCALE * cancelling);
        double stress = Math.max(largestTraction, scale / Math.sqrt(x.length));
        return new Residual(norm, scale, ROUNDING * cancelling, Math.sqrt(viscous), stress, trials);
    }

    /** Takes one Newton step. On a loose block's walls a weak spring, relative to their stiffness, keeps the matrix regular. */
    LinearSystem.Outcome step(FaceLinearisation[] modes, double regularisation, double tolerance) {
        admit(modes);
        System.arraycopy(unbalanced, 0, work, 0, work.length);
        List<NodeCondition> conditions = new ArrayList<>(supportConditions);
        for (int index = 0; index < modes.length; index++) {
            ContactFace face = faces.get(index);
            Vector3 shear = modes[index].shear(face, jump(index).minus(previousJumps[index]), beta(face));
            Nodal.set(work, face.node(), traction(index).minus(shear).times(face.area()));
            double damping = viscosity > 0 || !face.loose() ? viscosity : regularisation;
            conditions.add(modes[index].condition(face, beta(face), damping * face.stiffness()));
        }
        LinearSystem.Outcome outcome = system.solve(conditions, work, increment, tolerance);
        if (Double.isFinite(outcome.reduction())) {
            for (int i = 0; i < x.length; i++) {
                x[i] += increment[i];
            }
            balance();
        }
        return outcome;
    }

    private void admit(FaceLinearisation[] modes) {
        boolean moved = false;
        for (int index = 0; index < modes.length; index++) {
            Vector3 jump = jump(index);
            Vector3 admitted = modes[index].admit(faces.get(index), jump, previousJumps[index]);
            if (admitted.minus(jump).norm() > ROUNDING * jump.norm()) {
                Nodal.set(x, faces.get(index).node(), admitted);
                moved = true;
            }
        }
        if (moved) {
            balance();
        }
    }

    private void balance() {
        system.multiply(x, unbalanced);
        LoadVector load = loading.load();
        double share = loading.share();
        for (int i = 0; i < unbalanced.length; i++) {
            unbalanced[i] = share * load.force(i) - unbalanced[i];
        }
        for (int index = 0; index < faces.size(); index++) {
            ContactFace face = faces.get(index);
            Nodal.add(
                    unbalanced,
                    face.node(),
                    face.normal()
                            .times(-share * face.area() * loading.conditions().fluidPressure(index)));
        }
    }

    private double beta(ContactFace face) {
        return face.beta() + viscosity * face.stiffness();
    }

    private Vector3 drag(int index) {
        return jump(index)
                .minus(anchors[index])
                .times(viscosity * faces.get(index).stiffness());
    }

    private Vector3 traction(int index) {
        ContactFace face = faces.get(index);
        return Nodal.get(unbalanced, face.node()).times(1 / face.area()).minus(drag(index));
    }

    private TrialTraction trial(int index, Vector3 traction) {
        ContactFace face = faces.get(index);
        ShearStrength strength = loading.conditions().strength(index);
        Vector3 jump = jump(index);
        double pressure = traction.plus(jump.times(beta(face))).dot(face.normal());
        Vector3 shear =
                face.tangential(traction.plus(jump.minus(previousJumps[index]).times(beta(face))));
        return new TrialTraction(pressure, shear, bonds.cohesion(index, strength), strength.friction());
    }

    /** Estimates the size of the terms that cancel in A x, by giving x random signs. They set the floor that rounding leaves. */
    private void measureCancelling() {
        double size = Math.sqrt(Nodal.squared(x));
        if (size > 1.5 * cancellingMeasuredAt || size < cancellingMeasuredAt / 1.5) {
            SplittableRandom random = new SplittableRandom(1);
            for (int i = 0; i < x.length; i++) {
                increment[i] = random.nextBoolean() ? x[i] : -x[i];
            }
            system.multiply(increment, work);
            cancelling = Math.sqrt(scales.squared(work));
            cancellingMeasuredAt = size;
        }
    }
}
