package ddr.contact.impl.polytope;

import ddr.contact.api.SparseRows;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;

/**
 * Numbers the nodes that hold means on faces: all faces as their cells on side 0 see them, and then the fracture faces from side 1.
 *
 * @param first the number of the first
 */
public record FaceNodes(SplitMesh split, int first) {
    /** Returns the number after the last. */
    public int end() {
        return first + split.mesh().faceCount() + split.fractureFaceCount();
    }

    /** Returns the node that a cell has on one of its faces. */
    public int of(int cell, int face) {
        Mesh mesh = split.mesh();
        int fracture = split.fractureIndex(face);
        return first + (fracture < 0 || mesh.faceCell(face, 0) == cell ? face : mesh.faceCount() + fracture);
    }

    /** Returns the mean jump over each fracture face. */
    public SparseRows meanJumps() {
        SparseRows.Builder rows = SparseRows.builder();
        for (int fracture = 0; fracture < split.fractureFaceCount(); fracture++) {
            int face = split.fractureFace(fracture);
            rows.add(of(split.plusCell(fracture), face), 1)
                    .add(of(split.minusCell(fracture), face), -1)
                    .endRow();
        }
        return rows.build();
    }

    /** Adds a row for each node, with its value from those at the split vertices. */
    public void interpolate(SparseRows.Builder rows) {
        Mesh mesh = split.mesh();
        SplitNodes nodes = new SplitNodes(split);
        for (int face = 0; face < mesh.faceCount(); face++) {
            nodes.addFaceMean(face, mesh.faceCell(face, 0), 1, rows);
            rows.endRow();
        }
        for (int fracture = 0; fracture < split.fractureFaceCount(); fracture++) {
            int face = split.fractureFace(fracture);
            nodes.addFaceMean(face, mesh.faceCell(face, 1), 1, rows);
            rows.endRow();
        }
    }
}
