package ddr.contact.impl.contact.load;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.support.Supports;
import java.util.Arrays;

/** What the problem prescribes at one time, loads on cells aside. */
public final class PrescribedValues {
    private final Vector3[] displacements;
    private final OnFace[] faces;

    /**
     * Evaluates the problem's fields.
     *
     * @throws InputException if a value is out of range
     */
    public PrescribedValues(DiscreteModel model, Supports supports, double time) {
        displacements = supports.displacements(time);
        faces = onFaces(model, time);
    }

    /** Throws what the constructor would. */
    public static void check(DiscreteModel model, Supports supports, double time) {
        supports.displacements(time);
        onFaces(model, time);
    }

    /** The displacement of the k-th of {@link Supports#nodes}. */
    public Vector3 displacement(int k) {
        return displacements[k];
    }

    public ShearStrength strength(int face) {
        return faces[face].strength();
    }

    public double fluidPressure(int face) {
        return faces[face].fluidPressure();
    }

    private static OnFace[] onFaces(DiscreteModel model, double time) {
        OnFace[] faces = new OnFace[model.split().fractureFaceCount()];
        Arrays.setAll(faces, index -> onFace(model, index, time));
        return faces;
    }

    private static OnFace onFace(DiscreteModel model, int index, double time) {
        int face = model.split().fractureFace(index);
        Vector3 at = model.mesh().faceCentre(face);
        Fracture fracture = model.fracture(index);
        try {
            ShearStrength strength = fracture.law().at(at.x(), at.y(), at.z(), time);
            double pressure = fracture.fluidPressure().at(at.x(), at.y(), at.z(), time);
            if (!Double.isFinite(pressure)) {
                throw new InputException("The fluid pressure is " + pressure + "; give a finite value.");
            }
            return new OnFace(strength, pressure);
        } catch (InputException e) {
            String names =
                    Phrases.quoted(fracture.groups().stream().map(Group::name).toList());
            String place = Phrases.point(at, Math.sqrt(model.mesh().faceArea(face)));
            throw new InputException(
                    "On " + names + " at " + place + " and t = " + Phrases.number(time) + ": " + e.getMessage(), e);
        }
    }

    private record OnFace(ShearStrength strength, double fluidPressure) {}
}
