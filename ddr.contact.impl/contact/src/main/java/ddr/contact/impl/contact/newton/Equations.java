package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.face.CohesionState;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.StepLoads;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The discrete contact problem of one load step, the paper's (3.5), and the current guess at its solution. The tractions follow
 * from the displacement by equilibrium.
 */
public final class Equations {
    /** Relative to a face's stiffness: enough to carry a small block's weight within the width of an open fracture. */
    private static final double KEY_STIFFNESS = 1e-3;

    private final NodeSpace space;
    private final StepLoads loads;
    private final FaceConditions[] faces;
    private final CohesionState cohesion;
    private final NodeSpace.Forces forces;
    private final double[] x;

    /** The load minus A x: the reactions' opposite at held nodes, and area times traction at contact nodes. */
    private final double[] unbalanced;

    private final Vector3[] anchors;

    /** Where the spring of each keyed face is slack. */
    private final @Nullable Vector3[] keys;

    private double viscosity;
    private boolean lagsWeakening;

    /** Starts from a copy of a displacement. */
    public Equations(NodeSpace space, StepLoads loads, FaceConditions[] faces, double[] start) {
        this.space = space;
        this.loads = loads;
        this.faces = faces;
        cohesion = new CohesionState(faces);
        x = start.clone();
        unbalanced = new double[x.length];
        anchors = new Vector3[faces.length];
        keys = new Vector3[faces.length];
        forces = space.load(loads, x);
        damp(0);
        balance();
    }

    public NodeSpace space() {
        return space;
    }

    public StepLoads loads() {
        return loads;
    }

    public int faceCount() {
        return faces.length;
    }

    public FaceConditions conditions(int face) {
        return faces[face];
    }

    public CohesionState cohesion() {
        return cohesion;
    }

    public double[] displacement() {
        return x.clone();
    }

    /** Moves to a displacement, but for its prescribed values. */
    public void restore(double[] displacement) {
        System.arraycopy(displacement, 0, x, 0, x.length);
        space.load(loads, x);
        balance();
    }

    /**
     * Ties a face's jump to a value by a weak spring. One constant traction on each of a few walls cannot stop a
     * small block from spinning, though its corners would meet the rock around it; the springs stand in for the corners.
     */
    public void key(int face, Vector3 slack) {
        keys[face] = slack;
    }

    /** Keys a face to its jump before the step. */
    public void key(int face) {
        key(face, faces[face].history().jump());
    }

    public Optional<Vector3> keyOf(int face) {
        return Optional.ofNullable(keys[face]);
    }

    public boolean isKeyed(int face) {
        return keys[face] != null;
    }

    /** The stiffness of the drag and the key together, relative to the face's own. */
    double springs(int face) {
        return viscosity + (isKeyed(face) ? KEY_STIFFNESS : 0);
    }

    /** Resists any change of the current jumps with a traction of {@code relative} times the face's stiffness times the change. */
    void damp(double relative) {
        viscosity = relative;
        Arrays.setAll(anchors, this::jump);
    }

    /** Lets strength lag one iteration behind slip. Slip then grows from below, slowly, and is never drawn to an unstable state. */
    public void lagWeakening(boolean value) {
        lagsWeakening = value;
    }

    boolean lagsWeakening() {
        return lagsWeakening;
    }

    NodeSpace.Forces forces() {
        return forces;
    }

    /** The displacement itself. Whoever changes it calls {@link #balance}. */
    public double[] values() {
        return x;
    }

    public double[] unbalanced() {
        return unbalanced;
    }

    public Vector3 jump(int face) {
        return Nodal.get(x, space.node(face));
    }

    Vector3 drag(int face) {
        return jump(face)
                .minus(anchors[face])
                .times(viscosity * faces[face].face().stiffness());
    }

    Vector3 traction(int face) {
        Vector3 traction = Nodal.get(unbalanced, space.node(face))
                .times(1 / faces[face].face().area())
                .minus(drag(face));
        Vector3 slack = keys[face];
        return slack == null
                ? traction
                : traction.minus(jump(face)
                        .minus(slack)
                        .times(KEY_STIFFNESS * faces[face].face().stiffness()));
    }

    /** How far a jump has changed in this step. */
    Vector3 motion(int face) {
        return jump(face).minus(faces[face].history().jump());
    }

    TrialTraction trial(int face) {
        ContactFace fixed = faces[face].face();
        return faces[face].project(
                traction(face), jump(face), fixed.beta() + viscosity * fixed.stiffness(), cohesion.isBonded(face));
    }

    /** The trial with the clearance taken away, if the face is under pressure all the same. */
    TrialTraction trialInContact(int face, TrialTraction apart) {
        ContactFace fixed = faces[face].face();
        double pressure = traction(face).dot(fixed.normal());
        double beta = fixed.beta() + viscosity * fixed.stiffness();
        return pressure <= 0
                ? apart
                : faces[face].project(
                        traction(face),
                        jump(face)
                                .plus(fixed.normal()
                                        .times((pressure - apart.pressure()) / faces[face].normalBeta(beta))),
                        beta,
                        cohesion.isBonded(face));
    }

    public void balance() {
        space.system().multiply(x, unbalanced);
        double[] load = forces.values();
        for (int i = 0; i < unbalanced.length; i++) {
            unbalanced[i] = forces.share() * load[i] - unbalanced[i];
        }
        for (int index = 0; index < faces.length; index++) {
            ContactFace face = faces[index].face();
            Nodal.add(unbalanced, space.node(index), face.normal().times(-face.area() * loads.fluidPressure(index)));
        }
    }
}
