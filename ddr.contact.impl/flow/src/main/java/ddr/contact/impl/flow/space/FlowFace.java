package ddr.contact.impl.flow.space;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Conduit;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.flow.place.Shapes;
import ddr.contact.impl.text.Words;
import java.util.Arrays;

/**
 * A fracture face as the flow sees it.
 *
 * @param face its number in the mesh
 * @param aperture the hydraulic one before anything moves, a gap included; 0 if it does not conduct
 * @param transmissivity NaN where the cubic law holds
 * @param storage per area
 * @param resistance infinite if it seals
 * @param initialPressure the one that contact sees at t = 0, unless the fracture gives its own
 */
public record FlowFace(
        int face,
        Fracture fracture,
        double area,
        double aperture,
        double transmissivity,
        double storage,
        double resistance,
        double initialPressure) {
    static FlowFace of(int face, Problem problem, Flow flow, PorousRock rock) {
        Mesh mesh = problem.mesh();
        Fracture fracture = problem.fractures().get(problem.fractureOf(face));
        Conduit conduit = flow.conduit(fracture);
        Vector3 at = mesh.faceCentre(face);
        Given given = (property, range, otherwise) -> conduit.get(property)
                .map(field -> FieldValues.at(field, at, 0, "fracture's " + Words.fold(property.name()), range))
                .orElse(otherwise);
        double closed = given.get(Conduit.Property.APERTURE, Key.Range.POSITIVE, 0);
        double aperture = closed > 0 ? closed + law(fracture, "gap", at, 0) : 0;
        int[] cells = {mesh.faceCell(face, 0), mesh.faceCell(face, 1)};
        double mean = (rock.initialPressure(cells[0], at) + rock.initialPressure(cells[1], at)) / 2;
        return new FlowFace(
                face,
                fracture,
                new Shapes(mesh).area(face),
                aperture,
                given.get(Conduit.Property.TRANSMISSIVITY, Key.Range.POSITIVE, Double.NaN),
                given.get(Conduit.Property.STORAGE, Key.Range.POSITIVE, flow.compressibility() * aperture),
                given.get(
                        Conduit.Property.RESISTANCE,
                        Key.Range.NOT_NEGATIVE,
                        conduit.isSealing() ? Double.POSITIVE_INFINITY : 0),
                closed > 0
                        ? given.get(Conduit.Property.INITIAL_PRESSURE, Key.Range.ANY, mean)
                        : Arrays.stream(cells)
                                .filter(cell -> rock.placeOf(cell) >= 0)
                                .mapToDouble(cell -> rock.initialPressure(cell, at))
                                .max()
                                .orElse(mean));
    }

    /** Returns the value of a key of the fracture's laws. */
    public static double law(Fracture fracture, String key, Vector3 at, double otherwise) {
        ScalarField field = fracture.properties().get(key);
        return field == null ? otherwise : field.at(at.x(), at.y(), at.z(), 0);
    }

    public boolean conducts() {
        return aperture > 0;
    }

    public boolean followsCubicLaw() {
        return conducts() && Double.isNaN(transmissivity);
    }

    /** Returns the transmissivity at a hydraulic aperture. */
    public double transmissivity(double hydraulic) {
        return !conducts() ? 0 : followsCubicLaw() ? hydraulic * hydraulic * hydraulic / 12 : transmissivity;
    }

    private interface Given {
        double get(Conduit.Property property, Key.Range range, double otherwise);
    }

    /** Returns the fracture's first group, for messages. */
    public String name() {
        return Words.quote(fracture.groups().get(0).name());
    }
}
