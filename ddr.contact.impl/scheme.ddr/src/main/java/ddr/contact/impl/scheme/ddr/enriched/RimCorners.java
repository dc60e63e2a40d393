package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.BitSet;

/** Which corners of each tetrahedron lie where a fracture ends inside the rock. Cells agree on those that they share. */
final class RimCorners {
    private final Mesh mesh;
    private final BitSet vertices = new BitSet();

    RimCorners(SplitMesh split) {
        mesh = split.mesh();
        for (int index = 0; index < split.fractureFaceCount(); index++) {
            int face = split.fractureFace(index);
            for (int k = 0; k < mesh.faceEdges().size(face); k++) {
                int edge = mesh.faceEdges().get(face, k);
                if (copy(split, split.plusCell(index), edge) == copy(split, split.minusCell(index), edge)) {
                    vertices.set(mesh.edgeVertex(edge, 0));
                    vertices.set(mesh.edgeVertex(edge, 1));
                }
            }
        }
        // A root cannot start from a whole face, so where a coarse mesh has one between rims, a vertex goes without.
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            while (Integer.bitCount(of(cell)) > 2) {
                vertices.clear(mesh.cellVertices().get(cell, Integer.numberOfTrailingZeros(of(cell))));
            }
        }
    }

    /** Returns a cell's corners, as bits. */
    int of(int cell) {
        int corners = 0;
        for (int corner = 0; corner < Nodes.CORNERS; corner++) {
            corners |= vertices.get(mesh.cellVertices().get(cell, corner)) ? 1 << corner : 0;
        }
        return corners;
    }

    private static int copy(SplitMesh split, int cell, int edge) {
        return split.cellEdges().get(cell, split.mesh().cellEdges().indexOf(cell, edge));
    }
}
