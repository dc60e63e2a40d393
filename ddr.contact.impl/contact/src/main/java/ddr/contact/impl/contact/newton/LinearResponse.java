package ddr.contact.impl.contact.newton;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceLinearisation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tangent problem of faces that go on as they did.
 *
 * @param faces their laws, with the history that ends at the solution
 */
public record LinearResponse(NodeSpace space, FaceConditions[] faces) {
    private static final double TOLERANCE = 3e-3;

    /** Returns the change at all the model's nodes, under tractions that drive the jumps and jumps that are added where faces are held. */
    public double[] to(List<Vector3> tractions, List<Vector3> jumps) {
        double[] given = new double[3 * space.nodeCount()];
        double[] forces = new double[given.length];
        List<NodeCondition> conditions = new ArrayList<>(space.supports());
        for (int index = 0; index < faces.length; index++) {
            ContactFace face = faces[index].face();
            FaceLinearisation tangent = FaceLinearisation.sliding(faces[index]);
            conditions.add(tangent.condition(
                    space.node(index),
                    face.loose() ? SlipStability.FAINT_SPRING * face.stiffness() : 0,
                    space.system().takesTangents(),
                    false));
            Nodal.set(given, space.node(index), tangent.held(jumps.get(index)));
        }
        space.system().multiply(given, forces);
        Arrays.setAll(forces, i -> -forces[i]);
        for (int index = 0; index < faces.length; index++) {
            Nodal.add(
                    forces,
                    space.node(index),
                    tractions.get(index).times(faces[index].face().area()));
        }
        double[] change = new double[given.length];
        space.system().solve(conditions, forces, change, TOLERANCE);
        Arrays.setAll(change, i -> change[i] + given[i]);
        return space.expandChange(change);
    }
}
