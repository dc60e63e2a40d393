package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.impl.polytope.Triples;
import java.util.Arrays;

/** The monomials up to degree 3 in a plane or in space, in the order of the API's polynomials. Each is an earlier one times a coordinate. */
final class Cubics {
    private static final int IN_SPACE = 20;

    private final int[] parents = new int[IN_SPACE];
    private final int[] lastAxes = new int[IN_SPACE];
    private final int[] counts = new int[EnrichedScheme.DEGREE + 1];

    /** The monomial that each one below degree 3 becomes when multiplied by each coordinate. */
    private final int[] raised = new int[3 * IN_SPACE];

    Cubics(int dimension) {
        int count = 1;
        counts[0] = count;
        for (int degree = 1, parent = 0; degree < counts.length; degree++) {
            for (; parent < counts[degree - 1]; parent++) {
                for (int axis = 0; axis < dimension; axis++) {
                    if (axis < lastAxes[parent]) {
                        raised[3 * parent + axis] = raised[3 * raised[3 * parents[parent] + axis] + lastAxes[parent]];
                    } else {
                        parents[count] = parent;
                        lastAxes[count] = axis;
                        raised[3 * parent + axis] = count++;
                    }
                }
            }
            counts[degree] = count;
        }
    }

    int count(int degree) {
        return counts[degree];
    }

    int parent(int monomial) {
        return parents[monomial];
    }

    int lastAxis(int monomial) {
        return lastAxes[monomial];
    }

    /**
     * Rewrites a vector polynomial in these monomials, which must be those of space.
     *
     * @param given those of a frame with the same origin
     * @param duals the gradients of the frame's coordinates
     */
    void expand(Cubics given, double[] inFrame, double[] duals, double[] coefficients) {
        Arrays.fill(coefficients, 0, 3 * IN_SPACE, 0);
        double[] expanded = new double[IN_SPACE * IN_SPACE];
        expanded[0] = 1;
        Triples.add(1, inFrame, 0, coefficients, 0);
        for (int degree = 1, m = 1; degree < counts.length; degree++) {
            for (; m < given.counts[degree]; m++) {
                for (int k = degree == 1 ? 0 : counts[degree - 2]; k < counts[degree - 1]; k++) {
                    for (int axis = 0; axis < 3; axis++) {
                        expanded[IN_SPACE * m + raised[3 * k + axis]] +=
                                expanded[IN_SPACE * given.parents[m] + k] * duals[3 * given.lastAxes[m] + axis];
                    }
                }
                for (int k = counts[degree - 1]; k < counts[degree]; k++) {
                    Triples.add(expanded[IN_SPACE * m + k], inFrame, m, coefficients, k);
                }
            }
        }
    }
}
