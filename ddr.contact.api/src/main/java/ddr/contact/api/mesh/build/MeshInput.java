package ddr.contact.api.mesh.build;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What a {@link MeshBuilder} was given, as it was given. */
public final class MeshInput {
    /** A node further than this from an edge, in edge lengths, makes it curved. */
    private static final double STRAIGHT = 1e-4;

    /** For a standard cell its vertices; for a polyhedron the numbers of its faces in {@link #polygons}. */
    public final Lists cells = new Lists(0, 0);

    public final List<CellShape> shapes = new ArrayList<>();
    public final Lists polygons;
    public final Map<Integer, Ints> cellsByTag = new HashMap<>();
    public final Map<Integer, Lists> facesByTag = new HashMap<>();
    public final Map<Integer, Ints> verticesByTag = new HashMap<>();
    public final Map<Integer, String> volumeNames = new HashMap<>();
    public final Map<Integer, String> surfaceNames = new HashMap<>();
    public final Set<String> warnings = new LinkedHashSet<>();
    public final Set<String> defects = new LinkedHashSet<>();
    public final BitSet curvedCells = new BitSet();
    /** What only a plane mesh uses: its cells that are in no group, and its groups of edges. */
    public final Lists plainFaces = new Lists(0, 0);

    public final Map<Integer, Lists> edgesByTag = new HashMap<>();
    public final Map<Integer, String> curveNames = new HashMap<>();
    OptionalDouble thickness = OptionalDouble.empty();
    double[] coordinates = new double[48];
    public long[] labels = new long[16];
    public int vertexCount;

    public MeshInput() {
        this(new Lists(0, 0));
    }

    private MeshInput(Lists polygons) {
        this.polygons = polygons;
    }

    /** Returns the same vertices, faces and messages with no cells. It shares the vertices and polygons, so it must not add any. */
    MeshInput withoutCells() {
        MeshInput copy = new MeshInput(polygons);
        copy.coordinates = coordinates;
        copy.vertexCount = vertexCount;
        copy.facesByTag.putAll(facesByTag);
        copy.verticesByTag.putAll(verticesByTag);
        copy.surfaceNames.putAll(surfaceNames);
        copy.volumeNames.putAll(volumeNames);
        copy.warnings.addAll(warnings);
        copy.defects.addAll(defects);
        copy.thickness = thickness;
        return copy;
    }

    /** Tells for each vertex whether it is a corner of a cell. */
    BitSet corners() {
        BitSet used = new BitSet(vertexCount);
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int at = cells.starts[cell];
                    shapes.get(cell) != CellShape.POLYHEDRON && at < cells.starts[cell + 1];
                    at++) {
                used.set(cells.indices[at]);
            }
        }
        for (int at = 0; at < polygons.total(); at++) {
            used.set(polygons.indices[at]);
        }
        return used;
    }

    public int addVertex(double x, double y, double z) {
        int at = 3 * vertexCount;
        if (at == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * at);
        }
        coordinates[at] = x;
        coordinates[at + 1] = y;
        coordinates[at + 2] = z;
        return vertexCount++;
    }

    public int addCell(CellShape shape, int[] entries) {
        int cell = cells.add(entries);
        shapes.add(shape);
        if (cell == labels.length) {
            labels = Arrays.copyOf(labels, 2 * cell);
        }
        labels[cell] = cell;
        return cell;
    }

    Vector3 at(int vertex) {
        return Vector3.of(coordinates, 3 * vertex);
    }

    /** Tells whether a vertex lies on the line through two corners of a standard cell. */
    public boolean linesUp(int cell, int vertex) {
        for (int k = 1; k < cells.size(cell); k++) {
            Vector3 corner = at(cells.get(cell, k));
            for (int before = 0; before < k; before++) {
                Vector3 line = at(cells.get(cell, before)).minus(corner);
                Vector3 offset = at(vertex).minus(corner);
                if (offset.norm() <= line.norm() && line.cross(offset).norm() <= STRAIGHT * line.dot(line)) {
                    return true;
                }
            }
        }
        return false;
    }

    List<String> allWarnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!curvedCells.isEmpty()) {
            all.add("Curved high-order elements (" + curvedCells.cardinality() + " of " + cells.count()
                    + ") were taken by their corners,"
                    + " with straight edges. Refine the mesh where the curvature matters.");
        }
        return List.copyOf(all);
    }
}
