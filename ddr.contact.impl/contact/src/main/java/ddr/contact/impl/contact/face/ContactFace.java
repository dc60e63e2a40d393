package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Elasticity;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.support.Stability;
import java.util.OptionalDouble;

/**
 * What does not change about a fracture face.
 *
 * @param stiffness the traction per jump with which the rock around the face resists shear, roughly
 * @param beta the parameter of the augmented Lagrangian, which weighs a jump against a traction. It steers Newton's method and not the solution, and makes it cycle if it is below
 *     the rock's stiffness in any direction. The walls of a loose block move together, so there it is the block's stiffness that counts.
 * @param loose whether it is a wall of a block that only contact can hold
 */
public record ContactFace(Vector3 normal, double area, double stiffness, double beta, boolean loose) {
    private static final double BETA_MARGIN = 5;

    public static ContactFace of(DiscreteModel model, Stability stability, int index) {
        SplitMesh split = model.split();
        double area = model.mesh().faceArea(split.fractureFace(index));
        Elasticity plus = model.elasticity(split.plusCell(index));
        Elasticity minus = model.elasticity(split.minusCell(index));
        double shear = 2 * Math.min(plus.shear(), minus.shear());
        double confined = Math.min(2 * plus.shear() + plus.lame(), 2 * minus.shear() + minus.lame());
        OptionalDouble block = stability.looseBlockRadius(index);
        double beta = BETA_MARGIN * confined / model.width(index);
        return new ContactFace(
                model.normal(index),
                area,
                shear / model.width(index),
                block.isPresent() ? Math.min(beta, confined / block.getAsDouble()) : beta,
                block.isPresent());
    }

    /** The traction per jump with which the rock resists opening, at most. */
    double normalStiffness() {
        return loose ? beta : beta / BETA_MARGIN;
    }

    public Vector3 tangential(Vector3 vector) {
        return vector.minus(normal.times(vector.dot(normal)));
    }
}
