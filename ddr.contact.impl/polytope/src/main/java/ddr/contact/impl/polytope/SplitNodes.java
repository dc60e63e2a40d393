package ddr.contact.impl.polytope;

import ddr.contact.api.SparseRows;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.Arrays;

/** Helps to number a scheme's nodes, if its first nodes are the split vertices. */
public final class SplitNodes {
    private final SplitMesh split;
    private final Mesh mesh;
    private final Polyhedron polyhedron;
    private double[] weights = new double[3];

    /** Makes storage for a mesh. */
    public SplitNodes(SplitMesh split) {
        this.split = split;
        mesh = split.mesh();
        polyhedron = new Polyhedron(mesh);
    }

    /** Returns the copy of one of the mesh's vertices that a cell holds. */
    public static int vertex(SplitMesh split, int cell, int vertex) {
        return split.cellVertices().get(cell, split.mesh().cellVertices().indexOf(cell, vertex));
    }

    /** Returns the copies of a face's vertices that the cell on its side 0 holds. */
    public static int[] faceVertices(SplitMesh split, int face) {
        Mesh mesh = split.mesh();
        int[] vertices = new int[mesh.faceVertices().size(face)];
        Arrays.setAll(
                vertices,
                k -> vertex(split, mesh.faceCell(face, 0), mesh.faceVertices().get(face, k)));
        return vertices;
    }

    /** Starts a matrix with the rows of the identity on the split vertices. */
    public SparseRows.Builder vertexRows() {
        SparseRows.Builder rows = SparseRows.builder();
        for (int vertex = 0; vertex < split.vertexCount(); vertex++) {
            rows.add(vertex, 1).endRow();
        }
        return rows;
    }

    /** Adds to a row a multiple of the value at a face's barycentre, from the vertices on one cell's side. */
    public void addFaceMean(int face, int cell, double factor, SparseRows.Builder row) {
        int count = mesh.faceVertices().size(face);
        weights = Triples.atLeast(weights, count);
        if (count == 3) {
            Arrays.fill(weights, 0, 3, 1.0 / 3);
        } else {
            polyhedron.load(mesh.faceCell(face, 0));
            polyhedron.face(polyhedron.placeOf(face)).centreWeights(weights);
        }
        for (int k = 0; k < count; k++) {
            row.add(vertex(split, cell, mesh.faceVertices().get(face, k)), factor * weights[k]);
        }
    }
}
