package ddr.contact.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Draws small meshes by their coordinates, and checks what must hold on every sound mesh. */
final class Sketch {
    final MeshBuilder builder = new MeshBuilder();

    private final Map<Vector3, Integer> vertices = new HashMap<>();
    private final UnaryOperator<Vector3> map;

    Sketch() {
        this(point -> point);
    }

    Sketch(UnaryOperator<Vector3> map) {
        this.map = map;
    }

    /** A rotation about a skew axis. */
    static Vector3 turned(Vector3 point) {
        Vector3 axis = new Vector3(2, -3, 6).times(1 / 7.0);
        return point.times(Math.cos(1))
                .plus(axis.cross(point).times(Math.sin(1)))
                .plus(axis.times(axis.dot(point) * (1 - Math.cos(1))));
    }

    static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::cellVolume)
                .sum();
    }

    /** From here on, a point that comes again gets a vertex of its own. */
    Sketch apart() {
        vertices.clear();
        return this;
    }

    void forget(double x, double y, double z) {
        vertices.remove(new Vector3(x, y, z));
    }

    int[] at(double... xyz) {
        return IntStream.range(0, xyz.length / 3)
                .map(k -> vertices.computeIfAbsent(Vector3.of(xyz, 3 * k), point -> {
                    Vector3 placed = map.apply(point);
                    return builder.addVertex(placed.x(), placed.y(), placed.z());
                }))
                .toArray();
    }

    int[] square(double x, double y, double z, double size) {
        return at(x, y, z, x + size, y, z, x + size, y + size, z, x, y + size, z);
    }

    Sketch cube(double x, double y, double z, double size) {
        builder.addCell(
                CellShape.HEXAHEDRON,
                IntStream.concat(IntStream.of(square(x, y, z, size)), IntStream.of(square(x, y, z + size, size)))
                        .toArray());
        return this;
    }

    Sketch grid(int cells) {
        for (int k = 0; k < cells * cells * cells; k++) {
            cube(k % cells, k / cells % cells, k / (cells * cells), 1);
        }
        return this;
    }

    /** Returns the faces of a prism of height 1 over a polygon given by x and y. */
    int[][] column(double... xy) {
        int sides = xy.length / 2;
        int[][] faces = new int[sides + 2][];
        for (int k = 0; k < sides; k++) {
            int next = 2 * ((k + 1) % sides);
            faces[k] = at(
                    xy[2 * k],
                    xy[2 * k + 1],
                    0,
                    xy[next],
                    xy[next + 1],
                    0,
                    xy[next],
                    xy[next + 1],
                    1,
                    xy[2 * k],
                    xy[2 * k + 1],
                    1);
        }
        faces[sides] = IntStream.range(0, sides).map(k -> faces[k][0]).toArray();
        faces[sides + 1] = IntStream.range(0, sides).map(k -> faces[k][3]).toArray();
        return faces;
    }

    Mesh sound() {
        return sound(1e-12);
    }

    Mesh sound(double tolerance) {
        Mesh mesh = builder.build();
        assertEquals(List.of(), mesh.defects());
        IntStream.range(0, mesh.faceCount()).forEach(face -> checkFace(mesh, face, tolerance));
        IntStream.range(0, mesh.cellCount()).forEach(cell -> checkCell(mesh, cell, tolerance));
        return mesh;
    }

    private static void checkFace(Mesh mesh, int face, double tolerance) {
        int size = mesh.faceVertices().size(face);
        Vector3 area = Vector3.ZERO;
        for (int k = 0; k < size; k++) {
            int from = mesh.faceVertices().get(face, k);
            int to = mesh.faceVertices().get(face, (k + 1) % size);
            int edge = mesh.faceEdges().get(face, k);
            assertEquals(Set.of(from, to), Set.of(mesh.edgeVertex(edge, 0), mesh.edgeVertex(edge, 1)));
            Vector3 spoke = mesh.vertex(from).minus(mesh.faceCentre(face));
            assertEquals(0, spoke.dot(mesh.faceNormal(face)), tolerance, "plane");
            area = area.plus(
                    spoke.cross(mesh.vertex(to).minus(mesh.faceCentre(face))).times(0.5));
        }
        assertEquals(mesh.faceArea(face), area.dot(mesh.faceNormal(face)), tolerance, "anticlockwise");
    }

    /** The divergence theorem, for a constant and for each linear field. */
    private static void checkCell(Mesh mesh, int cell, double tolerance) {
        Set<Integer> edges = new HashSet<>();
        Vector3[] sums = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
            int face = mesh.cellFaces().get(cell, k);
            assertTrue(mesh.faceCell(face, 0) == cell || mesh.faceCell(face, 1) == cell);
            Vector3 flux = mesh.faceNormal(face)
                    .times(mesh.faceCell(face, 0) == cell ? mesh.faceArea(face) : -mesh.faceArea(face));
            for (int axis = 0; axis < 3; axis++) {
                sums[axis] = sums[axis].plus(flux.times(
                        mesh.faceCentre(face).minus(mesh.cellCentre(cell)).get(axis)));
            }
            sums[3] = sums[3].plus(flux);
            IntStream.range(0, mesh.faceEdges().size(face))
                    .forEach(side -> edges.add(mesh.faceEdges().get(face, side)));
        }
        assertEquals(0, sums[3].norm(), tolerance, "closed");
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(
                    0,
                    sums[axis]
                            .minus(Vector3.unit(axis).times(mesh.cellVolume(cell)))
                            .norm(),
                    tolerance,
                    "volume");
        }
        assertEquals(edges.size(), mesh.cellEdges().size(cell));
        edges.forEach(edge -> assertTrue(mesh.cellEdges().indexOf(cell, edge) >= 0));
        assertEquals(
                2,
                mesh.cellVertices().size(cell) - edges.size() + mesh.cellFaces().size(cell),
                "Euler");
    }
}
