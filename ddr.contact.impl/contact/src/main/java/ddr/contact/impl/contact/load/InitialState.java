package ddr.contact.impl.contact.load;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.Stress;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.support.Supports;

/** The initial stress on the fractures, and the forces that put it in balance where a problem asks for that. */
public final class InitialState {
    private final DiscreteModel model;

    public InitialState(DiscreteModel model) {
        this.model = model;
    }

    /** The total traction of the initial stress on a fracture face along a normal, averaged over the two sides. */
    public Vector3 traction(int face, Vector3 normal) {
        return onSide(face, model.split().plusCell(face), normal)
                .plus(onSide(face, model.split().minusCell(face), normal))
                .times(0.5);
    }

    /** Turns the initial traction on each facet of a smooth fracture into that on the smooth surface. */
    void addSmoothing(double[] forces) {
        for (int face = 0; face < model.split().fractureFaceCount(); face++) {
            if (model.fracture(face).isSmooth()) {
                Nodal.add(
                        forces,
                        model.basis().pivot(face),
                        traction(face, model.normal(face).minus(model.split().normal(face)))
                                .times(area(face)));
            }
        }
    }

    /** Leaves of the loads at the start only what nothing carries: all but the reactions and the tractions on the fractures. */
    void keepUnbalanced(double[] forces, Supports supports) {
        supports.nodes()
                .forEach(held -> Nodal.set(forces, held.node(), held.free().times(Nodal.get(forces, held.node()))));
        for (int face = 0; face < model.split().fractureFaceCount(); face++) {
            Nodal.add(
                    forces,
                    model.basis().pivot(face),
                    traction(face, model.normal(face)).times(-area(face)));
        }
    }

    private double area(int face) {
        return model.mesh().faceArea(model.split().fractureFace(face));
    }

    /** Extrapolated from two points just inside the cell, since the stress may jump at the fracture. */
    private Vector3 onSide(int face, int cell, Vector3 normal) {
        Vector3 at = model.mesh().faceCentre(model.split().fractureFace(face));
        Vector3 step = model.mesh().cellCentre(cell).minus(at).times(1e-4);
        return stress(cell, at.plus(step.times(2)))
                .times(normal)
                .minus(stress(cell, at.plus(step)).times(normal).times(2));
    }

    private Stress stress(int cell, Vector3 at) {
        return model.material(cell)
                .initialStress()
                .map(field -> field.at(at.x(), at.y(), at.z(), model.startTime()))
                .orElse(Stress.ZERO);
    }
}
