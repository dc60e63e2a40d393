package ddr.contact.api.mesh.build;

import ddr.contact.api.mesh.CellShape;

/** The faces of a standard shape, anticlockwise from outside, and the order of vertices that mirrors it. */
public final class StandardCell {
    private static final StandardCell TETRAHEDRON =
            new StandardCell(new int[] {0, 2, 1, 3}, new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}});
    private static final StandardCell HEXAHEDRON = new StandardCell(
            new int[] {0, 3, 2, 1, 4, 7, 6, 5},
            new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}});
    private static final StandardCell PRISM = new StandardCell(
            new int[] {0, 2, 1, 3, 5, 4}, new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}});
    private static final StandardCell PYRAMID = new StandardCell(
            new int[] {0, 3, 2, 1, 4}, new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});

    private final int[] mirror;
    private final int[][] faces;

    private StandardCell(int[] mirror, int[][] faces) {
        this.mirror = mirror;
        this.faces = faces;
    }

    public static StandardCell of(CellShape shape) {
        return switch (shape) {
            case TETRAHEDRON -> TETRAHEDRON;
            case HEXAHEDRON -> HEXAHEDRON;
            case PRISM -> PRISM;
            case PYRAMID -> PYRAMID;
            case POLYHEDRON ->
                throw new IllegalArgumentException("A polyhedron is given by its faces: use addPolyhedron.");
        };
    }

    public int vertexCount() {
        return mirror.length;
    }

    int[] mirrored(int[] vertices) {
        return Loops.pick(vertices, mirror);
    }

    int[][] faces(int[] vertices) {
        int[][] loops = new int[faces.length][];
        for (int k = 0; k < loops.length; k++) {
            loops[k] = Loops.pick(vertices, faces[k]);
        }
        return loops;
    }
}
