package ddr.contact.api.mesh;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds and words what makes a mesh unfit to solve on. Each kind is told once, by its first case. */
final class Defects {
    /** A gap narrower than this, in face sizes, is no gap. */
    private static final double GAP = 1e-6;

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
        tell(topology.twisted, told, "is twisted: one of its faces crosses itself. Check the order of its nodes, or mesh again.");
        tell(measures.flatCells, told, "is flat: it has zero volume. Mesh again, with Mesh.Optimize = 1 or another Mesh.Algorithm3D.");
        tell(measures.cellsWithFlatFace, told, "is degenerate: one of its faces has zero area. Merge coincident nodes, or mesh again.");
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

    private void tellClash(BitSet told) {
        for (int at = 0; at < faces.clashes.size(); at += 2) {
            int first = faces.clashes.get(at);
            int second = faces.clashes.get(at + 1);
            if (!told.get(first) && !told.get(second)) {
                found.add("Elements " + labels[first] + " and " + labels[second] + " overlap near " + place(second)
                        + ": the mesh is folded there, or holds a cell twice. Remove duplicate volumes, or mesh again.");
                return;
            }
        }
    }

    /** Just outside a boundary face there must be no rock. That one test finds touching, hanging nodes and overlap. */
    private void probeBoundary(Monitor monitor) {
        Skin skin = new Skin(faces, points, measures, monitor);
        for (int face = 0; face < faces.count(); face++) {
            if (faces.cell(face, 1) < 0) {
                monitor.checkCancelled();
                int[] loop = faces.loops().copy(face);
                double gap = GAP * Math.sqrt(measures.faceAreas[face]) + 4 * points.rounding(loop[0]);
                Vector3 onFace = pointOn(loop);
                if (skin.encloses(onFace.plus(normal(face).times(gap)))) {
                    Vector3 behind = onFace.minus(normal(face).times(gap));
                    found.add(contact(face, skin.nearestFace(behind, face), onFace, gap));
                    return;
                }
            }
        }
    }

    /** Returns a point of a face that is off its lines of symmetry, where the edges of other faces tend to lie. */
    private Vector3 pointOn(int[] loop) {
        int[] largest = loop;
        double largestArea = 0;
        for (int[] triangle : loop.length == 3 ? new int[0][] : new Polygon(points, loop).triangles()) {
            double area = points.areaVector(triangle).norm();
            if (area > largestArea) {
                largestArea = area;
                largest = triangle;
            }
        }
        Vector3 offset = points.between(largest[0], largest[1]).times(0.31).plus(points.between(largest[0], largest[2]).times(0.37));
        return points.at(largest[0]).plus(offset);
    }

    private String contact(int face, int other, Vector3 point, double gap) {
        String where = " near " + Points.show(point) + ", at element " + labels[faces.cell(face, 0)];
        if (other < 0 || Math.abs(point.minus(Vector3.of(measures.faceCentres, 3 * other)).dot(normal(other))) > 2 * gap) {
            return "Volumes overlap" + where + ": they were meshed apart and are not connected." + JOIN;
        }
        boolean shared = false;
        for (int vertex : faces.loops().copy(face)) {
            for (int opposite : faces.loops().copy(other)) {
                if (vertex != opposite && points.between(vertex, opposite).norm() <= gap) {
                    return "Volumes touch" + where + ", but are not connected: each has its own, coincident nodes." + JOIN;
                }
                shared |= vertex == opposite;
            }
        }
        return shared
                ? "The mesh does not conform" + where + ": cells touch but their faces do not match, as at a hanging node, so they are"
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
