package ddr.contact.impl.polytope;

import ddr.contact.api.IndexLists;
import ddr.contact.api.mesh.Mesh;

/** A face of a {@link Polyhedron}. Its vertices keep the mesh's order, whichever of its two cells looks at it. */
public final class Polygon extends Polytope {
    private final double[] areaVector = new double[3];
    private final double[] triangle = new double[9];
    private int[] corners = new int[0];
    private int index;
    private int orientation;

    Polygon(double[] anchor) {
        super(2, anchor);
    }

    /** Returns the face's number in the mesh. */
    public int index() {
        return index;
    }

    /** Returns the place of vertex k among the vertices of the cell. */
    public int corner(int k) {
        return corners[k];
    }

    /** Returns 1 if the vertices turn anticlockwise as seen from outside the cell, and else -1. */
    public int orientation() {
        return orientation;
    }

    /** Returns the area times the unit normal that points out of the cell. */
    public double[] areaVector() {
        return areaVector;
    }

    void load(Mesh mesh, int face, int cell, double[] cellPoints) {
        IndexLists vertices = mesh.faceVertices();
        int count = vertices.size(face);
        start(count);
        if (corners.length < count) {
            corners = new int[2 * count];
        }
        for (int k = 0; k < count; k++) {
            corners[k] = mesh.cellVertices().indexOf(cell, vertices.get(face, k));
            Triples.scale(1, cellPoints, corners[k], points, k);
        }
        index = face;
        orientation = mesh.faceCell(face, 0) == cell ? 1 : -1;
        findArea();
        findCentre();
    }

    /** Returns the area of the triangle of vertices 0, k and k + 1; it is negative where a face that is not convex folds back. */
    double fanArea(int k) {
        if (isSimplex()) {
            return measure;
        }
        crossFan(k);
        return 0.5 * orientation * Triples.dot(triangle, 2, areaVector, 0) / measure;
    }

    private void findArea() {
        Triples.set(0, 0, 0, areaVector, 0);
        for (int k = 1; k < vertexCount() - 1; k++) {
            crossFan(k);
            Triples.add(0.5 * orientation, triangle, 2, areaVector, 0);
        }
        measure = Math.sqrt(Triples.dot(areaVector, 0, areaVector, 0));
    }

    private void findCentre() {
        Triples.scale(1, points, 0, centre, 0);
        for (int k = 1; k < vertexCount() - 1; k++) {
            double share = fanArea(k) / (3 * measure);
            Triples.add(share, triangle, 0, centre, 0);
            Triples.add(share, triangle, 1, centre, 0);
        }
    }

    /** Leaves two sides of a triangle of the fan and their vector product in {@link #triangle}. */
    private void crossFan(int k) {
        Triples.subtract(points, k, points, 0, triangle, 0);
        Triples.subtract(points, k + 1, points, 0, triangle, 1);
        Triples.cross(triangle, 0, 1, triangle, 2);
    }
}
