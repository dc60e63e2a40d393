package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.CellShape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** VTK's cell types, by what becomes of them. A cell's corners come first among its points, and then those on its edges. */
enum CellKind {
    IGNORED(0, 0),
    LINE(2, 0),
    POLYLINE(2, 0),
    TRIANGLE(3, 0),
    QUADRILATERAL(4, 0),
    PIXEL(4, 0),
    POLYGON(3, 0),
    QUADRATIC_POLYGON(6, 0),
    STRIP(3, 0),
    TETRAHEDRON(4, 6),
    HEXAHEDRON(8, 12),
    PRISM(6, 9),
    PYRAMID(5, 8),
    VOXEL(8, 0),
    PENTAGONAL_PRISM(10, 0),
    HEXAGONAL_PRISM(12, 0),
    POLYHEDRON(0, 0);

    /** The types up to here are linear, so they have no points but their corners. */
    private static final int LAST_LINEAR_TYPE = 16;

    /** The fewest points that such a cell can have. */
    final int corners;

    private final int edges;

    CellKind(int corners, int edges) {
        this.corners = corners;
        this.edges = edges;
    }

    static CellKind of(int type, Tag array) {
        return switch (type) {
            case 0, 1, 2 -> IGNORED;
            case 3, 21, 35, 68, 75 -> LINE;
            case 4 -> POLYLINE;
            case 5, 22, 34, 69, 76 -> TRIANGLE;
            case 9, 23, 28, 30, 70, 77 -> QUADRILATERAL;
            case 8 -> PIXEL;
            case 7 -> POLYGON;
            case 36 -> QUADRATIC_POLYGON;
            case 6 -> STRIP;
            case 10, 24, 71, 78 -> TETRAHEDRON;
            case 12, 25, 29, 33, 72, 79 -> HEXAHEDRON;
            case 13, 26, 31, 32, 73, 80 -> PRISM;
            case 14, 27, 37, 74, 81 -> PYRAMID;
            case 11 -> VOXEL;
            case 15 -> PENTAGONAL_PRISM;
            case 16 -> HEXAGONAL_PRISM;
            case 42 -> POLYHEDRON;
            default ->
                throw array.mistake(
                        "VTK cell type " + type + " is not supported. Convert such cells to polyhedra or tetrahedra.");
        };
    }

    boolean hasVolume() {
        return compareTo(TETRAHEDRON) >= 0;
    }

    void requireFit(int cell, int type, int points) {
        boolean fixed = type <= LAST_LINEAR_TYPE && this != POLYGON && this != STRIP;
        if (this != LINE && this != POLYLINE && (points < corners || (fixed && points > corners))) {
            throw new InputException("Cell " + cell + " has " + points + " points, which does not fit VTK cell type "
                    + type + ". Save the mesh again.");
        }
    }

    /** Returns the faces of a cell of volume as one outline, and each polygon of a cell of area as an outline of one face. */
    List<int[][]> outlines(int[][] lists) {
        int[] v = lists.length == 0 ? new int[0] : lists[0];
        return switch (this) {
            case IGNORED, LINE, POLYLINE -> List.of();
            case TRIANGLE, QUADRILATERAL -> outline(Arrays.copyOf(v, corners));
            case PIXEL -> outline(new int[] {v[0], v[1], v[3], v[2]});
            case POLYGON -> outline(v);
            case QUADRATIC_POLYGON -> outline(Arrays.copyOf(v, v.length / 2));
            case STRIP ->
                IntStream.range(2, v.length)
                        .mapToObj(k -> new int[][] {Arrays.copyOfRange(v, k - 2, k + 1)})
                        .toList();
            case TETRAHEDRON, PYRAMID -> outline(cone(Arrays.copyOf(v, corners)));
            case VOXEL -> outline(prism(new int[] {v[0], v[1], v[3], v[2], v[4], v[5], v[7], v[6]}));
            case HEXAHEDRON, PRISM, PENTAGONAL_PRISM, HEXAGONAL_PRISM -> outline(prism(Arrays.copyOf(v, corners)));
            case POLYHEDRON -> outline(lists);
        };
    }

    private static List<int[][]> outline(int[]... faces) {
        return Collections.singletonList(faces);
    }

    private static int[][] cone(int[] vertices) {
        int sides = vertices.length - 1;
        return IntStream.rangeClosed(0, sides)
                .mapToObj(k -> k == sides
                        ? Arrays.copyOf(vertices, sides)
                        : new int[] {vertices[k], vertices[(k + 1) % sides], vertices[sides]})
                .toArray(int[][]::new);
    }

    private static int[][] prism(int[] vertices) {
        int sides = vertices.length / 2;
        int[][] faces = new int[sides + 2][];
        for (int k = 0; k < sides; k++) {
            int next = (k + 1) % sides;
            faces[k] = new int[] {vertices[k], vertices[next], vertices[sides + next], vertices[sides + k]};
        }
        faces[sides] = Arrays.copyOf(vertices, sides);
        faces[sides + 1] = Arrays.copyOfRange(vertices, sides, vertices.length);
        return faces;
    }

    CellShape shape() {
        return CellShape.valueOf(name());
    }

    /** Returns the points on the edges of a standard cell. Lagrange and Bezier cells tell their order only by their size. */
    int[] edgePoints(int[] points) {
        int order = 2;
        while (completeSize(order + 1) <= points.length) {
            order++;
        }
        return Arrays.copyOfRange(points, corners, Math.min(points.length, corners + (order - 1) * edges));
    }

    private long completeSize(long p) {
        return switch (this) {
            case TETRAHEDRON -> (p + 1) * (p + 2) * (p + 3) / 6;
            case PRISM -> (p + 1) * (p + 1) * (p + 2) / 2;
            case PYRAMID -> (p + 1) * (p + 2) * (2 * p + 3) / 6;
            default -> (p + 1) * (p + 1) * (p + 1);
        };
    }
}
