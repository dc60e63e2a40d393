package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import java.util.ArrayList;
import java.util.List;

/** Tells when a curved fault resists slip by the tilt of its facets, which the smooth fault would not. */
final class FacetLocking {
    /** The share of the work of friction from which that of the tilt is worth a warning. */
    private static final double NOTABLE = 0.1;

    /** Without friction, the work of the tilt is held against that of this coefficient. */
    private static final double LEAST_FRICTION = 0.01;

    private FacetLocking() {}

    static List<String> warnings(DiscreteModel model, List<FaceResult> faces) {
        List<String> warnings = new ArrayList<>();
        model.fractureGroups().forEach((name, group) -> {
            double tilt = 0;
            double friction = 0;
            for (int k = 0; k < group.size(); k++) {
                int index = model.split().fractureIndex(group.member(k));
                FaceResult face = faces.get(index);
                if (face.state() == ContactState.CLOSED_SLIP
                        && !model.fracture(index).isSmooth()) {
                    double area = model.mesh().faceArea(group.member(k));
                    double pressure = face.traction().dot(face.normal());
                    Vector3 slip =
                            face.jump().minus(face.normal().times(face.jump().dot(face.normal())));
                    tilt -= area * pressure * slip.dot(model.smoothNormals().at(index));
                    friction += area * Math.max(face.shearBound(), LEAST_FRICTION * pressure) * slip.norm();
                }
            }
            if (tilt > NOTABLE * friction) {
                warnings.add("The curved fracture \"" + name
                        + "\" locks on its flat facets: their tilt carries a notable part of the load, so it is too strong."
                        + " If the real surface is smooth, give the fracture smooth = true.");
            }
        });
        return warnings;
    }
}
