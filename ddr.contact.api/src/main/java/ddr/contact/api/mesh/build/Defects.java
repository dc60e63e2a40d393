package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds and words what makes a mesh unfit to solve on. Each kind is told once, by its first case. */
final class Defects {
    /** A gap narrower than this, in face sizes, is no gap. */
    private static final double GAP = 1e-6;

    private static final double MIDDLE = 0.68;
    private static final double NEAR_CORNER = 0.02;
    private static final double SAME_SIDE = 0.9;

    private static final String JOIN =
            " Join the volumes with BooleanFragments (or Coherence) and mesh again; a fracture between them is one shared surface.";

    private final Topology topology;
    private final Faces faces;
    private final Points points;
    private final Measures measures;
    private final long[] labels;
    private final List<String> found = new ArrayList<>();

    Defects(Topology topology, Points points, Measures measures, long[] labels) {
        this.topology = topology;
        this.faces = topology.faces;
        this.points = points;
        this.measures = measures;
        this.labels = labels;
    }

    List<String> find(Monitor monitor) {
        BitSet told = new BitSet();
        tell(
                topology.twisted,
                told,
                "is twisted: one of its faces crosses itself. Check the order of its nodes, or mesh again.");
        BitSet interfaces = new BitSet();
        measures.flatCells.stream().filter(this::isInterface).forEach(interfaces::set);
        tell(
                interfaces,
                told,
                "is flat, with its nodes in coincident pairs: it is an interface element. Put these elements in a group, which can then be named as a fracture.");
        tell(
                measures.flatCells,
                told,
                "is flat: it has zero volume. Mesh again, with Mesh.Optimize = 1 or another Mesh.Algorithm3D.");
        tell(
                measures.cellsWithFlatFace,
                told,
                "is degenerate: one of its faces has zero area. Merge coincident nodes, or mesh again.");
        tellClash(told);
        // Faulty cells leave stray boundary faces, which would only be blamed a second time.
        if (found.isEmpty()) {
            probeBoundary(monitor);
        }
        return found;
    }

    private void tell(BitSet faulty, BitSet told, String fault) {
        BitSet cells = (BitSet) faulty.clone();
        cells.andNot(told);
        told.or(cells);
        int first = cells.nextSetBit(0);
        if (first >= 0) {
            String count = cells.cardinality() > 1 ? ", the first of " + cells.cardinality() + " such," : "";
            found.add("Element " + labels[first] + " at " + place(first) + count + " " + fault);
        }
    }

    private boolean isInterface(int cell) {
        int[] corners = topology.cellVertices.copy(cell);
        return corners.length >= 6
                && Arrays.stream(corners)
                        .allMatch(one -> Arrays.stream(corners)
                                .anyMatch(other -> other != one
                                        && points.between(one, other).norm() <= GAP * measures.cellDiameters[cell]));
    }

    private void tellClash(BitSet told) {
        for (int at = 0; at < faces.clashes.size(); at += 2) {
            int first = faces.clashes.get(at);
            int second = faces.clashes.get(at + 1);
            if (!told.get(first) && !told.get(second)) {
                found.add(
                        "Elements " + labels[first] + " and " + labels[second] + " overlap near " + place(second)
                                + ": the mesh is folded there, or holds a cell twice. Remove duplicate volumes, or mesh again.");
                return;
            }
        }
    }

    /** Just outside a boundary face there must be no rock. That one test finds touching, hanging nodes and overlap. */
    private void probeBoundary(Monitor monitor) {
        BoundaryTree skin = new BoundaryTree(faces, points, monitor);
        int[] probedFrom = new int[points.count()];
        Arrays.fill(probedFrom, -1);
        for (int at = 0; at < skin.triangleCount() && found.isEmpty(); at++) {
            monitor.checkCancelled();
            int face = skin.face(at);
            int[] triangle = skin.triangle(at);
            if (points.areaVector(triangle).dot(normal(face)) <= 0) {
                continue;
            }
            probe(skin, face, pointIn(triangle, 0, MIDDLE));
            // Volumes can touch over less than a face. Then a corner of one lies on the other, so each is tried, once
            // for each side.
            for (int corner = 0; corner < 3; corner++) {
                int before = probedFrom[triangle[corner]];
                if (before < 0 || normal(before).dot(normal(face)) < SAME_SIDE) {
                    probedFrom[triangle[corner]] = face;
                    probe(skin, face, pointIn(triangle, corner, NEAR_CORNER));
                }
            }
        }
    }

    private void probe(BoundaryTree skin, int face, Vector3 point) {
        double gap = GAP * Math.sqrt(measures.faceAreas[face])
                + 4 * points.rounding(faces.loops().get(face, 0));
        if (found.isEmpty() && skin.encloses(point.plus(normal(face).times(gap)))) {
            found.add(contact(face, skin.faceAt(point, 2 * gap, face), point, gap));
        }
    }

    /** The weights differ to keep the point off the lines of symmetry, where the edges of other faces tend to lie. */
    private Vector3 pointIn(int[] triangle, int corner, double reach) {
        int from = triangle[corner];
        Vector3 first = points.between(from, triangle[(corner + 1) % 3]).times(0.46 * reach);
        return points.at(from)
                .plus(first.plus(
                        points.between(from, triangle[(corner + 2) % 3]).times(0.54 * reach)));
    }

    private String contact(int face, int other, Vector3 point, double gap) {
        String where = " near " + Points.show(point) + ", at element " + labels[faces.cell(face, 0)];
        if (other < 0) {
            return "Volumes overlap" + where + ": they were meshed apart and are not connected." + JOIN;
        }
        boolean shared = false;
        for (int vertex : faces.loops().copy(face)) {
            for (int opposite : faces.loops().copy(other)) {
                if (vertex != opposite && points.between(vertex, opposite).norm() <= gap) {
                    return "Volumes touch" + where + ", but are not connected: each has its own, coincident nodes."
                            + JOIN
                            + " If these are the two lips of a fracture, put both in one surface group, and they are sewn together.";
                }
                shared |= vertex == opposite;
            }
        }
        return shared
                ? "The mesh does not conform" + where
                        + ": cells touch but their faces do not match, as at a hanging node, so they are"
                        + " not connected. Mesh again without hanging nodes, or give the larger cell as a polyhedron with all its faces."
                : "Volumes touch" + where + ", but share no nodes and so are not connected." + JOIN;
    }

    private Vector3 normal(int face) {
        return Vector3.of(measures.faceNormals, 3 * face);
    }

    private String place(int cell) {
        return Points.show(Vector3.of(measures.cellCentres, 3 * cell));
    }
}
