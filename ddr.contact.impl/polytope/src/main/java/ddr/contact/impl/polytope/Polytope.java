package ddr.contact.impl.polytope;

import java.util.Arrays;

/**
 * A face or a cell, convex or not. Positions are offsets from an anchor inside the cell, and all geometry is computed from them, so
 * nothing is lost far from the origin. The arrays it returns are its own storage, to be read only.
 */
public abstract sealed class Polytope permits Polygon, Polyhedron {
    final double[] centre = new double[3];
    double[] points = new double[0];
    double measure;

    private final double[] anchor;
    private final AffineFrame frame;
    private final Spread spread = new Spread();
    private final double[] vertexMean = new double[3];
    private final double[] offset = new double[3];
    private int vertexCount;
    private boolean framed;

    Polytope(int dimension, double[] anchor) {
        this.anchor = anchor;
        frame = new AffineFrame(dimension);
    }

    /** Returns the point from which positions are measured. */
    public final double[] anchor() {
        return anchor;
    }

    /** Returns the number of vertices. */
    public final int vertexCount() {
        return vertexCount;
    }

    /** Returns the vertices in the mesh's order, as triples. */
    public final double[] points() {
        return points;
    }

    /** Returns the barycentre. */
    public final double[] centre() {
        return centre;
    }

    /** Returns the area or the volume. */
    public final double measure() {
        return measure;
    }

    /** Tells whether this is a triangle or a tetrahedron. */
    public final boolean isSimplex() {
        return vertexCount == frame.dimension() + 1;
    }

    /** Returns coordinates about the barycentre that fit the shape. */
    public final AffineFrame frame() {
        if (!framed) {
            frame.fit(points, vertexCount, centre);
            framed = true;
        }
        return frame;
    }

    /** Writes the vertex weights of least norm that sum to 1 and give the barycentre. */
    public final void centreWeights(double[] weights) {
        Arrays.fill(weights, 0, vertexCount, 1.0 / vertexCount);
        if (!isSimplex()) {
            moveWeightsToCentre(weights);
        }
    }

    final void start(int vertices) {
        vertexCount = vertices;
        points = Triples.atLeast(points, 3 * vertices);
        framed = false;
    }

    private void moveWeightsToCentre(double[] weights) {
        Arrays.fill(vertexMean, 0);
        for (int s = 0; s < vertexCount; s++) {
            Triples.add(weights[s], points, s, vertexMean, 0);
        }
        spread.start(frame());
        for (int s = 0; s < vertexCount; s++) {
            Triples.subtract(points, s, vertexMean, 0, offset, 0);
            spread.add(1, offset);
        }
        spread.invert();
        Triples.subtract(centre, 0, vertexMean, 0, offset, 0);
        double[] slope = spread.solve(offset, 0);
        for (int s = 0; s < vertexCount; s++) {
            Triples.subtract(points, s, vertexMean, 0, offset, 0);
            weights[s] += Triples.dot(slope, 0, offset, 0);
        }
    }
}
