package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/** Stretches along the axes and then turns about an oblique one. */
public enum Pose implements UnaryOperator<Vector3> {
    TURNED(1, 1, 1),
    FLAT(1, 1, 1e-3),
    NEEDLE(1, 1e-3, 1e-3),
    TINY(1e-6, 1e-6, 1e-6),
    HUGE(1e6, 1e6, 1e6);

    private final double x;
    private final double y;
    private final double z;

    Pose(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** Returns the largest stretch. */
    public double length() {
        return x;
    }

    /** Returns a relative error that rounding stays below: that of the coordinates, magnified by the aspect ratio. */
    public double tolerance() {
        return 1e-12 * x / z;
    }

    @Override
    public Vector3 apply(Vector3 point) {
        double[] turned = new double[3];
        new Rotation(0.8, 0.3, -0.4, 0.5, true)
                .applyTo(new double[] {x * point.x(), y * point.y(), z * point.z()}, turned);
        return Vector3.of(turned, 0);
    }
}
