package ddr.contact.impl.flow.space;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Conduit;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.flow.place.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The pressures of the scheme. The permeable cells come first and then all fracture faces; these are the volumes, which store fluid and
 * load the rock. Faces of cells, edges of conducting fractures and wells follow.
 */
public final class FlowNodes {
    public final Shapes shapes;
    public final PorousRock rock;
    public final List<FlowFace> fractures;

    private final Mesh mesh;
    private final Vector3 weight;
    private final int[] fractureOf;
    /** The node that each side of each face shows its cell, or -1. */
    private final int[] sides;

    private final int[] edges;
    private double[] pressures = new double[64];
    private double[] potentials = new double[64];
    private int count;

    FlowNodes(Problem problem, Flow flow) {
        mesh = problem.mesh();
        shapes = new Shapes(mesh);
        weight = problem.gravity().times(flow.density().orElse(0));
        rock = new PorousRock(problem, flow, shapes);
        fractures = IntStream.range(0, mesh.faceCount())
                .filter(face -> problem.fractureOf(face) >= 0)
                .mapToObj(face -> FlowFace.of(face, problem, flow, rock))
                .toList();
        fractureOf = filled(mesh.faceCount());
        sides = filled(2 * mesh.faceCount());
        edges = filled(mesh.edgeCount());
        IntStream.range(0, rock.count())
                .map(rock::cell)
                .forEach(cell -> add(rock.initialPressure(cell, mesh.cellCentre(cell)), mesh.cellCentre(cell)));
        for (FlowFace fracture : fractures) {
            fractureOf[fracture.face()] =
                    add(fracture.initialPressure(), mesh.faceCentre(fracture.face())) - rock.count();
        }
        IntStream.range(0, rock.count())
                .map(rock::cell)
                .forEach(cell -> Arrays.stream(shapes.faces(cell)).forEach(face -> addSide(cell, face)));
        for (int index = 0; index < fractures.size(); index++) {
            for (int edge : fractures.get(index).conducts()
                    ? shapes.edges(fractures.get(index).face())
                    : new int[0]) {
                edges[edge] =
                        edges[edge] >= 0 ? edges[edge] : add(initialOnEdge(flow, index, edge), shapes.middle(edge));
            }
        }
    }

    public int count() {
        return count;
    }

    public int volumeCount() {
        return rock.count() + fractures.size();
    }

    public int ofFracture(int index) {
        return rock.count() + index;
    }

    /** Returns the number of a mesh's face among the fracture faces, or -1. */
    public int fractureIndex(int face) {
        return fractureOf[face];
    }

    /** Returns the node on side 0 or 1 of a face, or -1 if there is no permeable cell. */
    public int ofSide(int face, int side) {
        return sides[2 * face + side];
    }

    /** Returns the node of an edge, or -1 if no conducting fracture has it. */
    public int ofEdge(int edge) {
        return edges[edge];
    }

    public double initialPressure(int node) {
        return pressures[node];
    }

    /** Returns each node's initial pressure less the hydrostatic one; the caller must not change them. */
    public double[] initialPotentials() {
        return potentials;
    }

    /** Returns the hydrostatic pressure at a point, up to a constant. */
    double hydrostatic(Vector3 at) {
        return weight.dot(at.minus(mesh.cellCentre(0)));
    }

    int add(double initialPressure, Vector3 at) {
        if (count == pressures.length) {
            pressures = Arrays.copyOf(pressures, count + count / 2);
            potentials = Arrays.copyOf(potentials, pressures.length);
        }
        pressures[count] = initialPressure;
        potentials[count] = initialPressure - hydrostatic(at);
        return count++;
    }

    Stencil inCell(int cell) {
        return new Stencil(
                rock.placeOf(cell),
                shapes.volume(cell),
                shapes.isPlane() ? 2 : 3,
                Arrays.stream(shapes.faces(cell))
                        .mapToObj(face -> new Stencil.Side(
                                ofSide(face, mesh.faceCell(face, 0) == cell ? 0 : 1),
                                shapes.area(face),
                                shapes.outOfCell(cell, face),
                                mesh.faceCentre(face).minus(mesh.cellCentre(cell))))
                        .toList());
    }

    Stencil onFracture(int index) {
        int face = fractures.get(index).face();
        return new Stencil(
                ofFracture(index),
                shapes.area(face),
                shapes.isPlane() ? 1 : 2,
                Arrays.stream(shapes.edges(face))
                        .mapToObj(edge -> new Stencil.Side(
                                edges[edge],
                                shapes.length(edge),
                                shapes.outOfFace(face, edge),
                                shapes.middle(edge).minus(mesh.faceCentre(face))))
                        .toList());
    }

    /** Returns the whole pressure at a point of a permeable cell. */
    public double pressureInCell(int cell, Vector3 at, double[] changes) {
        return pressure(inCell(cell), at.minus(mesh.cellCentre(cell)), changes);
    }

    /** Returns the whole pressure at a point of a conducting fracture face. */
    public double pressureOnFracture(int index, Vector3 at, double[] changes) {
        return pressure(
                onFracture(index), at.minus(mesh.faceCentre(fractures.get(index).face())), changes);
    }

    private double pressure(Stencil stencil, Vector3 offset, double[] changes) {
        IntToDoubleFunction whole = node -> pressures[node] + changes[node];
        return whole.applyAsDouble(stencil.node()) + stencil.gradient(whole).dot(offset);
    }

    private void addSide(int cell, int face) {
        int side = mesh.faceCell(face, 0) == cell ? 0 : 1;
        int index = fractureOf[face];
        if (index >= 0 && fractures.get(index).resistance() == 0) {
            sides[2 * face + side] = ofFracture(index);
        } else if (index < 0 && ofSide(face, 1 - side) >= 0) {
            sides[2 * face + side] = ofSide(face, 1 - side);
        } else {
            sides[2 * face + side] = add(rock.initialPressure(cell, mesh.faceCentre(face)), mesh.faceCentre(face));
        }
    }

    /** An edge stores nothing, so this serves only the probes at t = 0. */
    private double initialOnEdge(Flow flow, int index, int edge) {
        FlowFace fracture = fractures.get(index);
        Vector3 at = shapes.middle(edge);
        return flow.conduit(fracture.fracture())
                .get(Conduit.Property.INITIAL_PRESSURE)
                .map(given -> given.at(at.x(), at.y(), at.z(), 0))
                .orElseGet(() -> (rock.initialPressure(mesh.faceCell(fracture.face(), 0), at)
                                + rock.initialPressure(mesh.faceCell(fracture.face(), 1), at))
                        / 2);
    }

    private static int[] filled(int size) {
        int[] none = new int[size];
        Arrays.fill(none, -1);
        return none;
    }
}
