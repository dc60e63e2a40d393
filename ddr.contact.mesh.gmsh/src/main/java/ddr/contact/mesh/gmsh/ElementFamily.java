package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.CellShape;

/** The shapes of Gmsh's elements, each of which comes in many orders. */
enum ElementFamily {
    POINT(0, 1, 0),
    LINE(1, 2, 1),
    TRIANGLE(2, 3, 3),
    QUADRANGLE(2, 4, 4),
    TETRAHEDRON(3, 4, 6),
    HEXAHEDRON(3, 8, 12),
    PRISM(3, 6, 9),
    PYRAMID(3, 5, 8),
    /** The flat joint between a quadrangle and two triangles. The mesh builder makes that joint itself, so it counts for nothing. */
    TRIHEDRON(0, 4, 0);

    final int dimension;
    final int corners;
    final int edges;

    ElementFamily(int dimension, int corners, int edges) {
        this.dimension = dimension;
        this.corners = corners;
        this.edges = edges;
    }

    CellShape shape() {
        return switch (this) {
            case TETRAHEDRON -> CellShape.TETRAHEDRON;
            case HEXAHEDRON -> CellShape.HEXAHEDRON;
            case PRISM -> CellShape.PRISM;
            case PYRAMID -> CellShape.PYRAMID;
            default -> throw new IllegalStateException(this + " has no volume.");
        };
    }

    /** Returns the number of nodes of a complete element of order p. */
    int nodes(int p) {
        return switch (this) {
            case POINT, TRIHEDRON -> corners;
            case LINE -> p + 1;
            case TRIANGLE -> (p + 1) * (p + 2) / 2;
            case QUADRANGLE -> (p + 1) * (p + 1);
            case TETRAHEDRON -> (p + 1) * (p + 2) * (p + 3) / 6;
            case HEXAHEDRON -> (p + 1) * (p + 1) * (p + 1);
            case PRISM -> (p + 1) * (p + 1) * (p + 2) / 2;
            case PYRAMID -> (p + 1) * (p + 2) * (2 * p + 3) / 6;
        };
    }
}
