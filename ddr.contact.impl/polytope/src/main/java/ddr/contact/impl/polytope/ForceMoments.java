package ddr.contact.impl.polytope;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.VectorField;
import java.util.Arrays;

/** The integrals of a force against the {@link Monomials} of a face or a cell. */
final class ForceMoments {
    private static final int DEGREE = 5;

    private final Quadrature quadrature = new Quadrature(DEGREE);
    private final double[] monomials = new double[Monomials.count(3)];
    private final double[] moments = new double[3 * monomials.length];
    private final double[] value = new double[3];

    /** Returns a triple for each monomial, of which the first is the resultant. The next call overwrites them. */
    double[] integrate(VectorField force, double time, Polytope polytope) {
        if (polytope instanceof Polygon face) {
            quadrature.cover(face);
        } else {
            quadrature.cover((Polyhedron) polytope);
        }
        AffineFrame frame = polytope.frame();
        int count = Monomials.count(frame.dimension());
        Arrays.fill(moments, 0);
        for (int q = 0; q < quadrature.size(); q++) {
            Vector3 sample =
                    force.at(quadrature.position(q, 0), quadrature.position(q, 1), quadrature.position(q, 2), time);
            Triples.set(sample.x(), sample.y(), sample.z(), value, 0);
            Monomials.evaluate(frame, quadrature.points(), q, monomials);
            for (int m = 0; m < count; m++) {
                Triples.add(quadrature.weight(q) * monomials[m], value, 0, moments, m);
            }
        }
        return moments;
    }

    /** Returns the resultant alone. The next call overwrites it. */
    double[] resultant(VectorField force, double time, Polytope polytope) {
        if (!force.isUniform()) {
            return integrate(force, time, polytope);
        }
        double[] anchor = polytope.anchor();
        Vector3 sample = force.at(anchor[0], anchor[1], anchor[2], time);
        Triples.set(
                polytope.measure * sample.x(),
                polytope.measure * sample.y(),
                polytope.measure * sample.z(),
                moments,
                0);
        return moments;
    }
}
