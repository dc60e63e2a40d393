package ddr.contact.impl.polytope;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;

/** One cell of a mesh at a time. Vertices, edges and faces are numbered as in the cell's lists. The anchor is the mesh's barycentre. */
public final class Polyhedron extends Polytope {
    private final Mesh mesh;
    private Polygon[] faces = new Polygon[0];
    private int index = -1;
    private int faceCount;

    /** Makes storage for the cells of a mesh. */
    public Polyhedron(Mesh mesh) {
        super(3, new double[3]);
        this.mesh = mesh;
    }

    /** Becomes a cell; nothing is computed if it is that cell already. */
    public void load(int cell) {
        if (cell != index) {
            index = cell;
            loadVertices();
            loadFaces();
            findVolumeAndCentre();
        }
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the cell's number in the mesh. */
    public int index() {
        return index;
    }

    /** Returns the number of edges. */
    public int edgeCount() {
        return mesh.cellEdges().size(index);
    }

    /** Returns the vertex at end 0 or 1 of an edge. */
    public int edgeCorner(int edge, int end) {
        return mesh.cellVertices()
                .indexOf(index, mesh.edgeVertex(mesh.cellEdges().get(index, edge), end));
    }

    /** Returns the edge that joins vertices k and k + 1 of a face. */
    public int edgeOf(Polygon face, int k) {
        return mesh.cellEdges().indexOf(index, mesh.faceEdges().get(face.index(), k));
    }

    /** Returns the number of faces. */
    public int faceCount() {
        return faceCount;
    }

    /** Returns a face. */
    public Polygon face(int face) {
        return faces[face];
    }

    /** Returns the place of one of the mesh's faces among those of the cell. */
    public int placeOf(int meshFace) {
        int place = mesh.cellFaces().indexOf(index, meshFace);
        if (place < 0) {
            throw new IllegalArgumentException("Face " + meshFace + " is no face of cell " + index + ".");
        }
        return place;
    }

    private void loadVertices() {
        double[] anchor = anchor();
        Vector3 barycentre = mesh.cellCentre(index);
        Triples.set(barycentre.x(), barycentre.y(), barycentre.z(), anchor, 0);
        IndexLists vertices = mesh.cellVertices();
        start(vertices.size(index));
        for (int s = 0; s < vertexCount(); s++) {
            Vector3 vertex = mesh.vertex(vertices.get(index, s));
            Triples.set(vertex.x() - anchor[0], vertex.y() - anchor[1], vertex.z() - anchor[2], points, s);
        }
    }

    private void loadFaces() {
        faceCount = mesh.cellFaces().size(index);
        if (faces.length < faceCount) {
            faces = new Polygon[faceCount];
            Arrays.setAll(faces, face -> new Polygon(anchor()));
        }
        for (int face = 0; face < faceCount; face++) {
            faces[face].load(mesh, mesh.cellFaces().get(index, face), index, points);
        }
    }

    /** Sums the signed cones from the anchor over the faces. */
    private void findVolumeAndCentre() {
        measure = 0;
        Triples.set(0, 0, 0, centre, 0);
        for (int face = 0; face < faceCount; face++) {
            double cone = Triples.dot(faces[face].centre, 0, faces[face].areaVector(), 0) / 3;
            measure += cone;
            Triples.add(0.75 * cone, faces[face].centre, 0, centre, 0);
        }
        Triples.scale(1 / measure, centre, 0, centre, 0);
    }
}
