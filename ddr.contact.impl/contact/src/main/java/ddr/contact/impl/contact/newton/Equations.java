package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.face.CohesionState;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.StepLoads;
import java.util.Arrays;

/**
 * The discrete contact problem of one load step, the paper's (3.5), and the current guess at its solution. The tractions follow
 * from the displacement by equilibrium.
 */
public final class Equations {
    private final NodeSpace space;
    private final StepLoads loads;
    private final FaceConditions[] faces;
    private final CohesionState cohesion;
    private final NodeSpace.Forces forces;
    private final double[] x;

    /** The load minus A x: the reactions' opposite at held nodes, and area times traction at contact nodes. */
    private final double[] unbalanced;

    private final Vector3[] anchors;
    private double viscosity;

    /** Starts from a copy of a displacement. */
    public Equations(NodeSpace space, StepLoads loads, FaceConditions[] faces, double[] start) {
        this.space = space;
        this.loads = loads;
        this.faces = faces;
        cohesion = new CohesionState(faces);
        x = start.clone();
        unbalanced = new double[x.length];
        anchors = new Vector3[faces.length];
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

    /** Resists any change of the current jumps with a traction of {@code relative} times the face's stiffness times the change. */
    void damp(double relative) {
        viscosity = relative;
        Arrays.setAll(anchors, this::jump);
    }

    double viscosity() {
        return viscosity;
    }

    NodeSpace.Forces forces() {
        return forces;
    }

    /** The displacement itself. Whoever changes it calls {@link #balance}. */
    double[] values() {
        return x;
    }

    double[] unbalanced() {
        return unbalanced;
    }

    Vector3 jump(int face) {
        return Nodal.get(x, space.node(face));
    }

    Vector3 drag(int face) {
        return jump(face)
                .minus(anchors[face])
                .times(viscosity * faces[face].face().stiffness());
    }

    Vector3 traction(int face) {
        return Nodal.get(unbalanced, space.node(face))
                .times(1 / faces[face].face().area())
                .minus(drag(face));
    }

    TrialTraction trial(int face) {
        ContactFace fixed = faces[face].face();
        return faces[face].project(
                traction(face), jump(face), fixed.beta() + viscosity * fixed.stiffness(), cohesion.isBonded(face));
    }

    void balance() {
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
