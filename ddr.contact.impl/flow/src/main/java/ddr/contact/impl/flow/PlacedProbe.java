package ddr.contact.impl.flow;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Probe;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.flow.place.Locator;
import ddr.contact.impl.flow.place.Shapes;
import ddr.contact.impl.text.Words;
import java.util.Arrays;
import java.util.List;

/**
 * A probe in its mesh.
 *
 * @param cells those that touch it
 * @param faces the fracture faces that do, by their numbers in the mesh, if it is on a fracture
 */
record PlacedProbe(String name, Vector3 at, int[] cells, int[] faces) {
    static List<PlacedProbe> all(Problem problem) {
        Locator locator = new Locator(new Shapes(problem.mesh()));
        return problem.probes().stream()
                .map(probe -> of(probe, problem, locator))
                .toList();
    }

    private static PlacedProbe of(Probe probe, Problem problem, Locator locator) {
        int[] named = Shapes.members(probe.fractures()).toArray();
        if (Arrays.stream(named).anyMatch(face -> problem.fractureOf(face) < 0)) {
            throw new InputException("The probe " + Words.quote(probe.name())
                    + " is on a surface that is no fracture. Name it in a fracture, or put the probe in the rock.");
        }
        Locator.Spot spot =
                named.length == 0 ? new Locator.Spot(probe.at(), named) : locator.onFaces(probe.at(), named);
        Locator.Spot inRock = locator.inRock(spot.at());
        if (inRock.touching().length == 0) {
            throw new InputException(
                    "The probe " + Words.quote(probe.name()) + " lies outside the mesh. Check its coordinates.");
        }
        return new PlacedProbe(probe.name(), inRock.at(), inRock.touching(), spot.touching());
    }

    Vector3 displacement(Mesh mesh, PiecewisePolynomial field) {
        return Arrays.stream(cells)
                .mapToObj(cell -> field.value(cell, at.minus(mesh.cellCentre(cell))))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / cells.length);
    }
}
