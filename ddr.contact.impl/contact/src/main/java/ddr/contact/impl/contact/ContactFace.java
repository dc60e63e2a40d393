package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;

/**
 * What does not change about a fracture face.
 *
 * @param node the solver's node that holds the mean jump
 * @param beta the stiffness that weighs a jump against a traction; it steers Newton's method and not the solution
 * @param loose whether it is a wall of a block that only contact can hold
 */
record ContactFace(int node, Vector3 normal, double area, double beta, boolean loose) {
    static ContactFace of(Model model, Stability stability, int index) {
        SplitMesh split = model.split();
        double area = model.mesh().faceArea(split.fractureFace(index));
        double shear = Math.min(
                model.material(split.plusCell(index)).shear(),
                model.material(split.minusCell(index)).shear());
        return new ContactFace(
                model.basis().pivot(index),
                split.normal(index),
                area,
                2 * shear / Math.sqrt(area),
                stability.boundsLooseBlock(index));
    }

    Vector3 tangential(Vector3 vector) {
        return vector.minus(normal.times(vector.dot(normal)));
    }
}
