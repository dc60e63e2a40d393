package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.polytope.FaceNodes;
import ddr.contact.impl.polytope.SplitNodes;
import java.util.Arrays;

/**
 * The split vertices, the split edges, the faces as their cells on side 0 see them, and the fracture faces from side 1. A cell lists
 * its vertices, edges and faces in the mesh's order; its own mean is its one interior node.
 */
final class DdrSpace implements DiscreteSpace {
    private final SplitMesh split;
    private final Mesh mesh;
    private final Weights weights;
    private final FaceNodes faces;
    private final IndexLists cellNodes;
    private final SparseRows meanJumps;
    private final SparseRows vertexValues;
    private final SparseRows vertexInterpolation;
    private final ReferenceShapes reference = new ReferenceShapes();

    DdrSpace(SplitMesh split, Weights weights) {
        this.weights = weights;
        this.split = split;
        mesh = split.mesh();
        faces = new FaceNodes(split, split.vertexCount() + split.edgeCount());
        cellNodes = listCellNodes();
        meanJumps = faces.meanJumps();
        SparseRows.Builder rows = new SplitNodes(split).vertexRows();
        vertexValues = rows.build();
        interpolateEdges(rows);
        faces.interpolate(rows);
        vertexInterpolation = rows.build();
    }

    @Override
    public int nodeCount() {
        return faces.end();
    }

    @Override
    public IndexLists cellNodes() {
        return cellNodes;
    }

    @Override
    public int interiorNodeCount() {
        return 1;
    }

    @Override
    public int[] boundaryNodes(int face) {
        int cell = mesh.faceCell(face, 0);
        int count = mesh.faceVertices().size(face);
        int[] nodes = Arrays.copyOf(SplitNodes.faceVertices(split, face), 2 * count + 1);
        for (int k = 0; k < count; k++) {
            nodes[count + k] = edgeNode(
                    cell, mesh.cellEdges().indexOf(cell, mesh.faceEdges().get(face, k)));
        }
        nodes[2 * count] = faces.of(cell, face);
        return nodes;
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
        return new DdrKernel(split, reference, weights);
    }

    private int edgeNode(int cell, int place) {
        return split.vertexCount() + split.cellEdges().get(cell, place);
    }

    private IndexLists listCellNodes() {
        int cells = mesh.cellCount();
        int[] starts = new int[cells + 1];
        long total = (long) mesh.cellVertices().start(cells)
                + mesh.cellEdges().start(cells)
                + mesh.cellFaces().start(cells);
        int[] nodes = new int[Math.toIntExact(total)];
        for (int cell = 0; cell < cells; cell++) {
            starts[cell + 1] = listNodes(cell, nodes, starts[cell]);
        }
        return new IndexLists(starts, nodes);
    }

    private int listNodes(int cell, int[] nodes, int start) {
        int at = start;
        for (int k = 0; k < split.cellVertices().size(cell); k++) {
            nodes[at++] = split.cellVertices().get(cell, k);
        }
        for (int k = 0; k < split.cellEdges().size(cell); k++) {
            nodes[at++] = edgeNode(cell, k);
        }
        for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
            nodes[at++] = faces.of(cell, mesh.cellFaces().get(cell, k));
        }
        return at;
    }

    private void interpolateEdges(SparseRows.Builder rows) {
        int[] holders = new int[split.edgeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < split.cellEdges().size(cell); k++) {
                holders[split.cellEdges().get(cell, k)] = cell;
            }
        }
        for (int edge = 0; edge < holders.length; edge++) {
            for (int end = 0; end < 2; end++) {
                rows.add(SplitNodes.vertex(split, holders[edge], mesh.edgeVertex(split.originalEdge(edge), end)), 0.5);
            }
            rows.endRow();
        }
    }
}
