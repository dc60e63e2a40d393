package ddr.contact.api.mesh;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.build.Sides;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A mesh cut open along its fractures. Two cells share the copy of a vertex or an edge if a path around it joins them without
 * crossing a fracture; that one rule covers tips, junctions and fractures that reach the boundary. Immutable.
 *
 * <p>Fracture faces are numbered from 0 in ascending order of their faces in the mesh.
 */
public final class SplitMesh {
    private static final double NEGLIGIBLE_COMPONENT = 1e-8;

    private final Mesh mesh;
    private final int[] fractureFaces;
    private final int[] fractureIndex;
    private final IndexLists cellVertices;
    private final IndexLists cellEdges;
    private final int[] originalVertices;
    private final int[] originalEdges;

    /**
     * Splits a mesh.
     *
     * @param isFracture tells the fracture faces, which must be interior
     */
    public SplitMesh(Mesh mesh, IntPredicate isFracture) {
        this.mesh = mesh;
        fractureFaces = IntStream.range(0, mesh.faceCount()).filter(isFracture).toArray();
        fractureIndex = new int[mesh.faceCount()];
        Arrays.fill(fractureIndex, -1);
        for (int i = 0; i < fractureFaces.length; i++) {
            if (mesh.faceCell(fractureFaces[i], 1) < 0) {
                throw new IllegalArgumentException(
                        "Face " + fractureFaces[i] + " is on the boundary and cannot be a fracture.");
            }
            fractureIndex[fractureFaces[i]] = i;
        }
        Sides vertices = new Sides(mesh, mesh.cellVertices(), mesh.faceVertices(), fractureIndex);
        cellVertices = vertices.ofCells();
        originalVertices = vertices.originals();
        Sides edges = new Sides(mesh, mesh.cellEdges(), mesh.faceEdges(), fractureIndex);
        cellEdges = edges.ofCells();
        originalEdges = edges.originals();
    }

    /** Returns the mesh before splitting. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the number of split vertices. */
    public int vertexCount() {
        return originalVertices.length;
    }

    /** Returns the number of split edges. */
    public int edgeCount() {
        return originalEdges.length;
    }

    /** Returns the mesh's vertex of which a split vertex is a copy. */
    public int originalVertex(int splitVertex) {
        return originalVertices[splitVertex];
    }

    /** Returns the mesh's edge of which a split edge is a copy. */
    public int originalEdge(int splitEdge) {
        return originalEdges[splitEdge];
    }

    /** Returns the split vertices of each cell, in the order of {@link Mesh#cellVertices}. */
    public IndexLists cellVertices() {
        return cellVertices;
    }

    /** Returns the split edges of each cell, in the order of {@link Mesh#cellEdges}. */
    public IndexLists cellEdges() {
        return cellEdges;
    }

    /** Returns the number of fracture faces. */
    public int fractureFaceCount() {
        return fractureFaces.length;
    }

    /** Returns the mesh's face that is fracture face {@code index}. */
    public int fractureFace(int index) {
        return fractureFaces[index];
    }

    /** Returns the number of a mesh's face among the fracture faces, or -1. */
    public int fractureIndex(int face) {
        return fractureIndex[face];
    }

    /** Returns the + cell of a fracture face: the one whose outward normal has a positive first component above 1e-8 in size. */
    public int plusCell(int index) {
        return mesh.faceCell(fractureFaces[index], plusSide(index));
    }

    /** Returns the other cell of a fracture face. */
    public int minusCell(int index) {
        return mesh.faceCell(fractureFaces[index], 1 - plusSide(index));
    }

    /** Returns the unit normal of a fracture face that points out of its + cell. */
    public Vector3 normal(int index) {
        return mesh.faceNormal(fractureFaces[index]).times(plusSide(index) == 0 ? 1 : -1);
    }

    private int plusSide(int index) {
        Vector3 normal = mesh.faceNormal(fractureFaces[index]);
        int axis = 0;
        while (axis < 2 && Math.abs(normal.get(axis)) <= NEGLIGIBLE_COMPONENT) {
            axis++;
        }
        return normal.get(axis) > 0 ? 0 : 1;
    }
}
