package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.polytope.FaceNodes;
import ddr.contact.impl.polytope.SplitNodes;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/** The plain scheme's nodes, but two on each edge. A cell lists them as {@link CellNodes} says. */
final class EnrichedSpace implements DiscreteSpace {
    private final SplitMesh split;
    private final Mesh mesh;
    private final FaceNodes faces;
    private final IndexLists cellNodes;
    private final SparseRows meanJumps;
    private final SparseRows vertexValues;
    private final SparseRows vertexInterpolation;
    private final IntUnaryOperator rimCorners;
    private final Map<Integer, ReferenceCell> references = new ConcurrentHashMap<>();

    EnrichedSpace(SplitMesh split, IntUnaryOperator rimCorners) {
        this.split = split;
        mesh = split.mesh();
        this.rimCorners = rimCorners;
        faces = new FaceNodes(split, split.vertexCount() + 2 * split.edgeCount());
        int[] starts = new int[mesh.cellCount() + 1];
        Arrays.setAll(starts, cell -> Math.multiplyExact(CellNodes.CELL, cell));
        int[] nodes = new int[starts[mesh.cellCount()]];
        int[] ends = new int[2 * split.edgeCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            listNodes(cell, nodes, ends);
        }
        cellNodes = new IndexLists(starts, nodes);
        meanJumps = faces.meanJumps();
        SparseRows.Builder rows = new SplitNodes(split).vertexRows();
        vertexValues = rows.build();
        Arrays.stream(ends).forEach(vertex -> rows.add(vertex, 1).endRow());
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

    /** The vertices, each edge's node at its start and at its end, and the face. */
    @Override
    public int[] boundaryNodes(int face) {
        int cell = mesh.faceCell(face, 0);
        int[] nodes = Arrays.copyOf(SplitNodes.faceVertices(split, face), 10);
        for (int k = 0; k < 3; k++) {
            int from = corner(cell, mesh.faceVertices().get(face, k));
            int to = corner(cell, mesh.faceVertices().get(face, (k + 1) % 3));
            nodes[3 + 2 * k] = cellNodes.get(cell, CellNodes.onEdge(from, to));
            nodes[4 + 2 * k] = cellNodes.get(cell, CellNodes.onEdge(to, from));
        }
        nodes[9] = faces.of(cell, face);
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
        return new EnrichedKernel(
                split, cell -> references.computeIfAbsent(rimCorners.applyAsInt(cell), ReferenceCell::new));
    }

    /** Also notes the split vertex at each end of each split edge. */
    private void listNodes(int cell, int[] nodes, int[] ends) {
        int start = CellNodes.CELL * cell;
        for (int k = 0; k < CellNodes.CORNERS; k++) {
            nodes[start + k] = split.cellVertices().get(cell, k);
            int face = mesh.cellFaces().get(cell, k);
            int opposite = CellNodes.opposite(
                    corner(cell, mesh.faceVertices().get(face, 0)),
                    corner(cell, mesh.faceVertices().get(face, 1)),
                    corner(cell, mesh.faceVertices().get(face, 2)));
            nodes[start + CellNodes.FIRST_FACE + opposite] = faces.of(cell, face);
        }
        for (int k = 0; k < mesh.cellEdges().size(cell); k++) {
            int edge = mesh.cellEdges().get(cell, k);
            for (int side = 0; side < 2; side++) {
                int near = corner(cell, mesh.edgeVertex(edge, side));
                int end = 2 * split.cellEdges().get(cell, k) + side;
                nodes[start + CellNodes.onEdge(near, corner(cell, mesh.edgeVertex(edge, 1 - side)))] =
                        split.vertexCount() + end;
                ends[end] = nodes[start + near];
            }
        }
    }

    private int corner(int cell, int vertex) {
        return mesh.cellVertices().indexOf(cell, vertex);
    }
}
