package ddr.contact.impl.polytope;

/**
 * Coordinates &xi; on a point, a line, a plane or in space: x = origin + &sum; &xi;<sub>a</sub> axis<sub>a</sub>. Fitted to a
 * polytope, they make it about as wide as it is long, so that polynomials in them are well conditioned however thin it is.
 */
public final class AffineFrame {
    private final int dimension;
    private final double[] origin = new double[3];
    private final double[] axes = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private final double[] duals = axes.clone();
    private double[] remainders = new double[0];

    /** Starts with the global axes. */
    public AffineFrame(int dimension) {
        this.dimension = dimension;
    }

    /** Returns the number of coordinates. */
    public int dimension() {
        return dimension;
    }

    /** Moves the origin to points[i]. */
    public void moveTo(double[] points, int i) {
        Triples.scale(1, points, i, origin, 0);
    }

    /** Makes the one coordinate of a line run from -1/2 at points[from] to 1/2 at points[to]. */
    public void span(double[] points, int from, int to) {
        Triples.subtract(points, to, points, from, axes, 0);
        moveTo(points, from);
        Triples.add(0.5, axes, 0, origin, 0);
        Triples.scale(1 / Triples.dot(axes, 0, axes, 0), axes, 0, duals, 0);
    }

    /** Returns the axes, as triples. */
    public double[] axes() {
        return axes;
    }

    /** Returns the gradients of the coordinates, as triples. */
    public double[] duals() {
        return duals;
    }

    /** Returns one coordinate of points[i]. */
    public double coordinate(int a, double[] points, int i) {
        return duals[3 * a] * (points[3 * i] - origin[0])
                + duals[3 * a + 1] * (points[3 * i + 1] - origin[1])
                + duals[3 * a + 2] * (points[3 * i + 2] - origin[2]);
    }

    /** Writes the origin of another frame in these coordinates, and then each of its axes, as triples. */
    public void locate(AffineFrame other, double[] placement) {
        for (int a = 0; a < dimension; a++) {
            placement[a] = coordinate(a, other.origin, 0);
            for (int b = 0; b < other.dimension; b++) {
                placement[3 * (b + 1) + a] = Triples.dot(duals, a, other.axes, b);
            }
        }
    }

    /** Fits a polygon or a polyhedron. The axes of a simplex are its edges from vertex 0, so all simplices look the same. */
    void fit(double[] points, int count, double[] centre) {
        moveTo(centre, 0);
        if (count == dimension + 1) {
            for (int a = 0; a < dimension; a++) {
                Triples.subtract(points, a + 1, points, 0, axes, a);
            }
        } else {
            takeLongestDirections(points, count);
        }
        if (dimension == 2) {
            Triples.cross(axes, 0, 1, axes, 2);
        }
        Triples.dualBasis(axes, duals);
    }

    /** Gram-Schmidt with pivoting on the vertices, which puts every coordinate between -1 and 1. */
    private void takeLongestDirections(double[] points, int count) {
        remainders = Triples.atLeast(remainders, 3 * count);
        for (int i = 0; i < count; i++) {
            Triples.subtract(points, i, origin, 0, remainders, i);
        }
        for (int a = 0; a < dimension; a++) {
            Triples.scale(1, remainders, longestRemainder(count), axes, a);
            double squaredLength = Triples.dot(axes, a, axes, a);
            for (int i = 0; i < count; i++) {
                Triples.add(-Triples.dot(remainders, i, axes, a) / squaredLength, axes, a, remainders, i);
            }
        }
    }

    private int longestRemainder(int count) {
        int longest = 0;
        for (int i = 1; i < count; i++) {
            if (Triples.dot(remainders, i, remainders, i) > Triples.dot(remainders, longest, remainders, longest)) {
                longest = i;
            }
        }
        return longest;
    }
}
