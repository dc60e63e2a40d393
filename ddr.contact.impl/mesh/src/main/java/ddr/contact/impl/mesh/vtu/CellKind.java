package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.mesh.CellShape;
import java.util.Arrays;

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
