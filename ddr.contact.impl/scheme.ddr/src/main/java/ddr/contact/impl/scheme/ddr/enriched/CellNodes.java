package ddr.contact.impl.scheme.ddr.enriched;

/**
 * The order of a tetrahedron's nodes: its corners, each edge once for each of its ends, the faces by their opposite corners, and the cell.
 * A set of corners is written as bits.
 */
final class CellNodes {
    static final int CORNERS = 4;
    static final int FIRST_FACE = 16;
    static final int CELL = 20;
    static final int COUNT = 21;
    static final int ALL_CORNERS = 0b1111;

    /**
     * The weight in an edge node's mean is 1 plus this at its own end, and 1 less this at the other. The two nodes are then the ends of the
     * nearest linear function, with which iterations converge fastest.
     */
    static final double LEAN = 3;

    private CellNodes() {}

    static int onEdge(int near, int far) {
        return CORNERS + 3 * near + (far < near ? far : far - 1);
    }

    /** Returns the corner that is none of three others. */
    static int opposite(int a, int b, int c) {
        return 6 - a - b - c;
    }

    static boolean has(int corners, int corner) {
        return (corners >> corner & 1) != 0;
    }
}
