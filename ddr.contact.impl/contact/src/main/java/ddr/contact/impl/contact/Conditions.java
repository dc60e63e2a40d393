package ddr.contact.impl.contact;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.ShearStrength;

/** What the problem prescribes at one time, loads on cells aside. */
final class Conditions {
    private final Vector3[] displacements;
    private final ShearStrength[] strengths;
    private final double[] fluidPressures;

    /**
     * Evaluates the problem's fields.
     *
     * @throws InputException if a value is out of range
     */
    Conditions(Model model, Supports supports, double time) {
        displacements = supports.displacements(time);
        strengths = new ShearStrength[model.split().fractureFaceCount()];
        fluidPressures = new double[strengths.length];
        for (int index = 0; index < strengths.length; index++) {
            int face = model.split().fractureFace(index);
            Vector3 at = model.mesh().faceCentre(face);
            Fracture fracture = model.fracture(index);
            try {
                strengths[index] = fracture.law().at(at.x(), at.y(), at.z(), time);
                fluidPressures[index] = fracture.fluidPressure().at(at.x(), at.y(), at.z(), time);
                if (!Double.isFinite(fluidPressures[index])) {
                    throw new InputException(
                            "The fluid pressure is " + fluidPressures[index] + "; give a finite value.");
                }
            } catch (InputException e) {
                throw new InputException(
                        "On "
                                + Phrases.quoted(fracture.groups().stream()
                                        .map(Group::name)
                                        .toList()) + " at "
                                + Phrases.point(at, Math.sqrt(model.mesh().faceArea(face))) + " and t = "
                                + Phrases.number(time) + ": " + e.getMessage(),
                        e);
            }
        }
    }

    /** The displacement of the k-th of {@link Supports#nodes}. */
    Vector3 displacement(int k) {
        return displacements[k];
    }

    ShearStrength strength(int face) {
        return strengths[face];
    }

    double fluidPressure(int face) {
        return fluidPressures[face];
    }
}
