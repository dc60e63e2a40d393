package ddr.contact.example.plugins;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.stream.IntStream;

/** One node for each split vertex, then one for each fracture face. A cell lists its four vertices first. */
final class TetraSpace implements DiscreteSpace {
    private final SplitMesh split;
    private final IndexLists cellNodes;

    TetraSpace(SplitMesh split) {
        this.split = split;
        Mesh mesh = split.mesh();
        int[] starts = new int[mesh.cellCount() + 1];
        int[] nodes = new int[4 * mesh.cellCount() + split.fractureFaceCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int at = starts[cell];
            for (int k = 0; k < 4; k++) {
                nodes[at++] = split.cellVertices().get(cell, k);
            }
            for (int k = 0; k < 4; k++) {
                int fracture = split.fractureIndex(mesh.cellFaces().get(cell, k));
                if (fracture >= 0 && split.plusCell(fracture) == cell) {
                    nodes[at++] = split.vertexCount() + fracture;
                }
            }
            starts[cell + 1] = at;
        }
        cellNodes = new IndexLists(starts, nodes);
    }

    @Override
    public int nodeCount() {
        return split.vertexCount() + split.fractureFaceCount();
    }

    @Override
    public IndexLists cellNodes() {
        return cellNodes;
    }

    @Override
    public int interiorNodeCount() {
        return 0;
    }

    @Override
    public int[] boundaryNodes(int face) {
        return corners(split.mesh().faceCell(face, 0), face);
    }

    @Override
    public SparseRows meanJumps() {
        SparseRows.Builder jumps = SparseRows.builder();
        for (int fracture = 0; fracture < split.fractureFaceCount(); fracture++) {
            jumps.add(split.vertexCount() + fracture, 1);
            for (int node : corners(split.plusCell(fracture), split.fractureFace(fracture))) {
                jumps.add(node, 1.0 / 3);
            }
            for (int node : corners(split.minusCell(fracture), split.fractureFace(fracture))) {
                jumps.add(node, -1.0 / 3);
            }
            jumps.endRow();
        }
        return jumps.build();
    }

    @Override
    public SparseRows vertexValues() {
        return vertexRows(split.vertexCount());
    }

    @Override
    public SparseRows vertexInterpolation() {
        return vertexRows(nodeCount());
    }

    @Override
    public CellKernel newKernel() {
        return new TetraKernel(split, this);
    }

    /** Returns the nodes at the corners of a face, as one of its cells sees them. */
    int[] corners(int cell, int face) {
        Mesh mesh = split.mesh();
        return IntStream.range(0, 3)
                .map(k -> mesh.cellVertices().indexOf(cell, mesh.faceVertices().get(face, k)))
                .map(local -> cellNodes.get(cell, local))
                .toArray();
    }

    /** Returns the identity on vertices; a rigid motion has no bubbles, so their rows are empty. */
    private SparseRows vertexRows(int count) {
        SparseRows.Builder rows = SparseRows.builder();
        for (int node = 0; node < count; node++) {
            if (node < split.vertexCount()) {
                rows.add(node, 1);
            }
            rows.endRow();
        }
        return rows.build();
    }
}
