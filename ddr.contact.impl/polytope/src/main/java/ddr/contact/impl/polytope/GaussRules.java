package ddr.contact.impl.polytope;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Products of Gauss-Legendre rules on reference shapes, exact up to one degree. Each is made when first needed. */
final class GaussRules {
    private final int degree;
    private final double[][][] simplices = {{{1, 1}}, {}, {}, {}};
    private double[][] line = {};

    GaussRules(int degree) {
        this.degree = degree;
    }

    /** Returns, for each point, its barycentric coordinates and then its weight. The weights sum to 1. */
    double[][] simplex(int dimension) {
        if (simplices[dimension].length == 0) {
            simplices[dimension] = cone(simplex(dimension - 1), dimension);
        }
        return simplices[dimension];
    }

    /** Returns the position and weight of each point of a rule on [0, 1] whose cube serves for a trilinear hexahedron. */
    double[][] hexahedronLine() {
        if (line.length == 0) {
            line = legendre(degree + 2);
        }
        return line;
    }

    /** Shrinks a rule on the base towards a new vertex; the Jacobian raises the degree along that direction. */
    private double[][] cone(double[][] base, int dimension) {
        double[][] radial = legendre(degree + dimension - 1);
        double[][] rule = new double[radial.length * base.length][dimension + 2];
        for (int q = 0; q < rule.length; q++) {
            double[] onBase = base[q % base.length];
            double[] along = radial[q / base.length];
            for (int k = 0; k < dimension; k++) {
                rule[q][k] = along[0] * onBase[k];
            }
            rule[q][dimension] = 1 - along[0];
            rule[q][dimension + 1] = onBase[dimension] * along[1] * dimension * Math.pow(along[0], dimension - 1);
        }
        return rule;
    }

    private static double[][] legendre(int exactness) {
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(exactness / 2 + 1, 0, 1);
        double[][] rule = new double[gauss.getNumberOfPoints()][];
        Arrays.setAll(rule, q -> new double[] {gauss.getPoint(q), gauss.getWeight(q)});
        return rule;
    }
}
