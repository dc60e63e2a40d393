package ddr.contact.impl.scheme.bubble;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.polytope.SplitNodes;

/** The split vertices, and then one bubble for each fracture face. A cell lists its vertices, then its bubbles by face. */
final class BubbleSpace implements DiscreteSpace {
    private final SplitMesh split;
    private final IndexLists cellNodes;
    private final SparseRows meanJumps;
    private final SparseRows vertexValues;
    private final SparseRows vertexInterpolation;

    BubbleSpace(SplitMesh split) {
        this.split = split;
        cellNodes = listCellNodes(split);
        SplitNodes nodes = new SplitNodes(split);
        SparseRows.Builder interpolation = nodes.vertexRows();
        vertexValues = interpolation.build();
        SparseRows.Builder jumps = SparseRows.builder();
        for (int fracture = 0; fracture < split.fractureFaceCount(); fracture++) {
            jumps.add(split.vertexCount() + fracture, 1);
            nodes.addFaceMean(split.fractureFace(fracture), split.plusCell(fracture), 1, jumps);
            nodes.addFaceMean(split.fractureFace(fracture), split.minusCell(fracture), -1, jumps);
            jumps.endRow();
            interpolation.endRow();
        }
        meanJumps = jumps.build();
        vertexInterpolation = interpolation.build();
    }

    /** Tells whether a cell has a bubble on one of its faces. */
    static boolean hasBubble(SplitMesh split, int cell, int face) {
        int fracture = split.fractureIndex(face);
        return fracture >= 0 && split.plusCell(fracture) == cell;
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
        return SplitNodes.faceVertices(split, face);
    }

    @Override
    public SparseRows meanJumps() {
        return meanJumps;
    }

    @Override
    public SparseRows vertexValues() {
        return vertexValues;
    }

    @Override
    public SparseRows vertexInterpolation() {
        return vertexInterpolation;
    }

    @Override
    public CellKernel newKernel() {
        return new BubbleKernel(split);
    }

    private static IndexLists listCellNodes(SplitMesh split) {
        Mesh mesh = split.mesh();
        int[] starts = new int[mesh.cellCount() + 1];
        int[] nodes = new int[Math.addExact(split.cellVertices().start(mesh.cellCount()), split.fractureFaceCount())];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            starts[cell + 1] = listNodes(split, cell, nodes, starts[cell]);
        }
        return new IndexLists(starts, nodes);
    }

    private static int listNodes(SplitMesh split, int cell, int[] nodes, int start) {
        int at = start;
        for (int k = 0; k < split.cellVertices().size(cell); k++) {
            nodes[at++] = split.cellVertices().get(cell, k);
        }
        IndexLists faces = split.mesh().cellFaces();
        for (int k = 0; k < faces.size(cell); k++) {
            if (hasBubble(split, cell, faces.get(cell, k))) {
                nodes[at++] = split.vertexCount() + split.fractureIndex(faces.get(cell, k));
            }
        }
        return at;
    }
}
