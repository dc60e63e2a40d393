package ddr.contact.impl.verification;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;

/** Finds the largest eigenvalue of a symmetric positive operator. */
final class Lanczos {
    private static final int MOST_STEPS = 300;

    /** The residual over the eigenvalue bounds the relative error, which as a rule is near its square. */
    private static final double TOLERANCE = 1e-3;

    private Lanczos() {}

    static double largestEigenvalue(UnaryOperator<double[]> operator, double[] start) {
        double[] diagonal = new double[MOST_STEPS];
        double[] beside = new double[MOST_STEPS];
        RealVector current = new ArrayRealVector(start).unitVector();
        RealVector behind = new ArrayRealVector(start.length);
        for (int step = 0; step < MOST_STEPS; step++) {
            RealVector next = new ArrayRealVector(operator.apply(current.toArray()), false).subtract(behind);
            diagonal[step] = next.dotProduct(current);
            next.combineToSelf(1, -diagonal[step], current);
            beside[step] = next.getNorm();
            EigenDecomposition ritz =
                    new EigenDecomposition(Arrays.copyOf(diagonal, step + 1), Arrays.copyOf(beside, step));
            double largest = ritz.getRealEigenvalue(0);
            if (beside[step] * Math.abs(ritz.getEigenvector(0).getEntry(step)) <= TOLERANCE * largest) {
                return largest;
            }
            behind = current.mapMultiply(beside[step]);
            current = next.mapDivideToSelf(beside[step]);
        }
        throw new IllegalStateException("The largest eigenvalue was not found in " + MOST_STEPS + " steps.");
    }
}
