package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.Arrays;

/** Hands VTK's cells to the builder: those of volume as cells, those of area as faces of groups. */
final class Cells {
    /** The types up to here are linear, so they have no points but their corners. */
    private static final int LAST_LINEAR_TYPE = 16;

    private final MeshBuilder builder;
    private boolean hasVolume;

    Cells(MeshBuilder builder) {
        this.builder = builder;
    }

    boolean hasVolume() {
        return hasVolume;
    }

    void add(Entry entry, CellKind kind, int type, int[] v) {
        if (kind == CellKind.LINE || kind == CellKind.POLYLINE) {
            for (int k = 1; entry.inGroup && k < (kind == CellKind.LINE ? Math.min(2, v.length) : v.length); k++) {
                builder.tagEdge(entry.tag, v[k - 1], v[k]);
            }
            return;
        }
        boolean fixed = type <= LAST_LINEAR_TYPE && kind != CellKind.POLYGON && kind != CellKind.STRIP;
        if (v.length < kind.corners || (fixed && v.length > kind.corners)) {
            throw new InputException("Cell " + entry.label + " has " + v.length
                    + " points, which does not fit VTK cell type " + type + ". Save the mesh again.");
        }
        switch (kind) {
            case TRIANGLE, QUADRILATERAL -> addFace(entry, Arrays.copyOf(v, kind.corners));
            case PIXEL -> addFace(entry, v[0], v[1], v[3], v[2]);
            case POLYGON -> addFace(entry, v);
            case QUADRATIC_POLYGON -> addFace(entry, Arrays.copyOf(v, v.length / 2));
            case STRIP -> {
                for (int k = 2; k < v.length; k++) {
                    addFace(entry, v[k - 2], v[k - 1], v[k]);
                }
            }
            case VOXEL ->
                note(entry, builder.addCell(CellShape.HEXAHEDRON, v[0], v[1], v[3], v[2], v[4], v[5], v[7], v[6]));
            case PENTAGONAL_PRISM, HEXAGONAL_PRISM -> addPolyhedron(entry, prismFaces(v));
            default -> addStandard(entry, kind, v);
        }
    }

    void addPolyhedron(Entry entry, int[][] faces) {
        note(entry, builder.addPolyhedron(faces));
    }

    private void addStandard(Entry entry, CellKind kind, int[] vertices) {
        int cell = builder.addCell(kind.shape(), Arrays.copyOf(vertices, kind.corners));
        builder.edgeNodes(cell, kind.edgePoints(vertices));
        note(entry, cell);
    }

    private void addFace(Entry entry, int... vertices) {
        if (entry.inGroup) {
            builder.tagFace(entry.tag, vertices);
        } else {
            builder.addFace(vertices);
        }
    }

    private void note(Entry entry, int cell) {
        hasVolume = true;
        builder.label(cell, entry.label);
        if (entry.inGroup) {
            builder.tagCell(entry.tag, cell);
        }
    }

    private static int[][] prismFaces(int[] vertices) {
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

    /** A cell's number in the file, and its group if it has one. */
    record Entry(long label, boolean inGroup, int tag) {}
}
