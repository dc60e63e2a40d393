package ddr.contact.impl.polytope;

import java.util.Arrays;

/**
 * The second moments of weighted offsets: the matrix of a least-squares fit of a slope. It is kept in the coordinates of a fitted
 * frame, where it is well conditioned.
 */
final class Spread {
    private final double[] duals = new double[9];
    private final double[] moments = new double[9];
    private final double[] inverse = new double[9];
    private final double[] local = new double[3];
    private final double[] slope = new double[3];
    private int dimension;

    void start(AffineFrame frame) {
        dimension = frame.dimension();
        Arrays.fill(duals, 0);
        System.arraycopy(frame.duals(), 0, duals, 0, 3 * dimension);
        Arrays.fill(moments, 0);
    }

    void add(double weight, double[] offset) {
        localise(offset, 0);
        for (int a = 0; a < 3; a++) {
            Triples.add(weight * local[a], local, 0, moments, a);
        }
    }

    void invert() {
        if (dimension == 2) {
            moments[8] = 1;
        }
        Triples.dualBasis(moments, inverse);
    }

    /** Returns the gradient of the linear function whose weighted sum against the offsets is sums[i]; the next call overwrites it. */
    double[] solve(double[] sums, int i) {
        localise(sums, i);
        Arrays.fill(slope, 0);
        for (int a = 0; a < 3; a++) {
            Triples.add(Triples.dot(inverse, a, local, 0), duals, a, slope, 0);
        }
        return slope;
    }

    private void localise(double[] vectors, int i) {
        for (int a = 0; a < 3; a++) {
            local[a] = Triples.dot(duals, a, vectors, i);
        }
    }
}
