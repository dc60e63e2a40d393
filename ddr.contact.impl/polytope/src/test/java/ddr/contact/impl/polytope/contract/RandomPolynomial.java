package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import java.util.Random;

/** A seeded vector polynomial whose values are about 1 within a given length of the origin. */
public final class RandomPolynomial implements VectorField {
    private final PiecewisePolynomial polynomial;
    private final double length;

    public RandomPolynomial(int degree, double length, long seed) {
        polynomial = new PiecewisePolynomial(
                degree,
                new Random(seed)
                        .doubles(PiecewisePolynomial.pieceSize(degree), -1, 1)
                        .toArray());
        this.length = length;
    }

    @Override
    public Vector3 at(double x, double y, double z, double t) {
        return at(new Vector3(x, y, z));
    }

    public Vector3 at(Vector3 point) {
        return polynomial.value(0, point.times(1 / length));
    }

    public Vector3 derivative(Vector3 point, int axis) {
        return polynomial.derivative(0, point.times(1 / length), axis).times(1 / length);
    }

    public double divergence(Vector3 point) {
        return derivative(point, 0).x()
                + derivative(point, 1).y()
                + derivative(point, 2).z();
    }

    /** Returns Hooke's stress of this displacement. */
    public StressField stress(double shear, double lame) {
        return (x, y, z, t) -> {
            Vector3 point = new Vector3(x, y, z);
            Vector3 dx = derivative(point, 0);
            Vector3 dy = derivative(point, 1);
            Vector3 dz = derivative(point, 2);
            double pressure = lame * divergence(point);
            return new Stress(
                    2 * shear * dx.x() + pressure,
                    2 * shear * dy.y() + pressure,
                    2 * shear * dz.z() + pressure,
                    shear * (dx.y() + dy.x()),
                    shear * (dx.z() + dz.x()),
                    shear * (dy.z() + dz.y()));
        };
    }
}
