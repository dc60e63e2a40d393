package ddr.contact.impl.flow.space;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Well;
import ddr.contact.impl.flow.place.Locator;
import ddr.contact.impl.flow.place.Shapes;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Finds the cells and fracture faces that a well is open to, with the resistance between the bore and each. */
final class Completions {
    /** The distance from a well at which the exact pressure is the scheme's, over the spread of the face or the cell. */
    private static final double ON_FACE = 0.5;

    private static final double IN_CELL = 0.63;
    private static final double ALONG_LINE = 0.5;

    /** A line meanders among the centres of unstructured tetrahedra, which spreads it. Fitted to Thiem's solution on Gmsh's. */
    private static final double THROUGH_TETRAHEDRON = 0.78;

    private final Well well;
    private final FlowNodes nodes;
    private final double viscosity;
    private final Shapes shapes;
    private final Mesh mesh;
    private final Locator locator;

    /**
     * @param fractureFace {@link FlowNetwork#FIXED} in rock
     * @param resistance for a transmissivity of 1 on a fracture; negative where the bore is wider than that distance
     * @param usual a typical size of the resistance
     */
    record Completion(int node, int fractureFace, double resistance, double usual) {}

    Completions(Well well, FlowNodes nodes, double viscosity) {
        this.well = well;
        this.nodes = nodes;
        this.viscosity = viscosity;
        shapes = nodes.shapes;
        mesh = shapes.mesh();
        locator = new Locator(shapes);
    }

    List<Completion> find(Consumer<String> warnings) {
        int[] named = Shapes.members(well.fractures()).toArray();
        if (Arrays.stream(named)
                .map(nodes::fractureIndex)
                .anyMatch(index -> index < 0 || !nodes.fractures.get(index).conducts())) {
            throw refusal("is on a surface that does not conduct. Name it in a fracture with an aperture.");
        }
        if (well.ends().size() > 1) {
            return alongInterval(named, warnings);
        }
        if (named.length > 0) {
            Locator.Spot spot = locator.onFaces(well.ends().get(0), named);
            double distance =
                    spot.at().minus(locator.inMesh(well.ends().get(0))).norm();
            if (distance > 2 * shapes.faceSpread(spot.touching()[0])) {
                warnings.accept(subject() + "is " + Numerals.brief(distance, 3)
                        + " away from its fracture, and is put at " + Numerals.place(spot.at()) + ".");
            }
            return onFracture(spot);
        }
        Locator.Spot spot = locator.inRock(well.ends().get(0));
        List<Completion> found = shapes.isPlane() ? onLine(spot, Vector3.unit(2), 1) : atPoint(spot);
        if (found.isEmpty()) {
            throw refusal(
                    spot.touching().length == 0
                            ? "lies outside the mesh. Check its coordinates."
                            : "lies in tight rock. Give that a permeability, or put the well on a conducting fracture.");
        }
        return found;
    }

    private List<Completion> alongInterval(int[] named, Consumer<String> warnings) {
        if (shapes.isPlane()) {
            throw refusal("has an open interval, but in plane strain a well runs along z. Remove its second end.");
        }
        Vector3 from = well.ends().get(0);
        Vector3 to = well.ends().get(1);
        List<Completion> found = new ArrayList<>();
        int[] faces = named.length > 0
                ? named
                : nodes.fractures.stream()
                        .filter(FlowFace::conducts)
                        .mapToInt(FlowFace::face)
                        .toArray();
        locator.throughFaces(from, to, faces).forEach(spot -> found.addAll(onFracture(spot)));
        for (Locator.Stretch stretch : named.length > 0 ? List.<Locator.Stretch>of() : locator.throughRock(from, to)) {
            found.addAll(onLine(
                    stretch.middle(), to.minus(from).times(1 / to.minus(from).norm()), stretch.length()));
            if (stretch.middle().touching().length == 0
                    && stretch.length() > 1e-6 * to.minus(from).norm()) {
                warnings.accept(subject() + "is open outside the mesh too. All its flow passes the part inside.");
            }
        }
        if (found.isEmpty()) {
            throw refusal("crosses no "
                    + (named.length > 0 ? "face of its fractures" : "permeable rock and no conducting fracture")
                    + ". Check its two ends.");
        }
        return found;
    }

    private List<Completion> onFracture(Locator.Spot spot) {
        int count = spot.touching().length;
        return Arrays.stream(spot.touching())
                .mapToObj(face -> {
                    int index = nodes.fractureIndex(face);
                    double distance =
                            count > 1 ? mesh.faceCentre(face).minus(spot.at()).norm() : 0;
                    // Along a fracture in plane strain, the flow is not radial.
                    double usual = shapes.isPlane() ? viscosity * shapes.area(face) : count * viscosity / (2 * Math.PI);
                    return new Completion(
                            nodes.ofFracture(index),
                            index,
                            usual
                                    * (shapes.isPlane()
                                            ? Math.max(1e-6, distance / shapes.area(face))
                                            : Math.log(Math.max(distance, ON_FACE * shapes.faceSpread(face))
                                                    / well.radius())),
                            usual);
                })
                .toList();
    }

    private List<Completion> atPoint(Locator.Spot spot) {
        int[] cells = permeable(spot);
        return Arrays.stream(cells)
                .mapToObj(cell -> {
                    Vector3 k = nodes.rock.permeability(cell);
                    double radius = Math.max(
                            cells.length > 1
                                    ? mesh.cellCentre(cell).minus(spot.at()).norm()
                                    : 0,
                            IN_CELL * shapes.cellSpread(cell, Vector3.ZERO));
                    double usual =
                            cells.length * viscosity / (4 * Math.PI * Math.cbrt(k.x() * k.y() * k.z()) * well.radius());
                    return new Completion(
                            nodes.rock.placeOf(cell), FlowNetwork.FIXED, usual * (1 - well.radius() / radius), usual);
                })
                .toList();
    }

    private List<Completion> onLine(Locator.Spot spot, Vector3 axis, double length) {
        int[] cells = permeable(spot);
        return Arrays.stream(cells)
                .mapToObj(cell -> {
                    Vector3 k = nodes.rock.permeability(cell);
                    double across = Math.sqrt(k.y() * k.z() * axis.x() * axis.x()
                            + k.x() * k.z() * axis.y() * axis.y()
                            + k.x() * k.y() * axis.z() * axis.z());
                    double radius = Math.max(
                            cells.length > 1
                                    ? mesh.cellCentre(cell)
                                            .minus(spot.at())
                                            .cross(axis)
                                            .norm()
                                    : 0,
                            (mesh.cellShape(cell) == CellShape.TETRAHEDRON ? THROUGH_TETRAHEDRON : ALONG_LINE)
                                    * shapes.cellSpread(cell, axis));
                    double usual = cells.length * viscosity / (2 * Math.PI * across * length);
                    return new Completion(
                            nodes.rock.placeOf(cell),
                            FlowNetwork.FIXED,
                            usual * Math.log(radius / well.radius()),
                            usual);
                })
                .toList();
    }

    private int[] permeable(Locator.Spot spot) {
        return Arrays.stream(spot.touching())
                .filter(cell -> nodes.rock.placeOf(cell) >= 0)
                .toArray();
    }

    String subject() {
        return "The well " + Words.quote(well.name()) + " ";
    }

    private InputException refusal(String cause) {
        return new InputException(subject() + cause);
    }
}
