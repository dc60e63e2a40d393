package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Vector3;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A plane through a point, with a unit normal. */
public record Flat(Vector3 point, Vector3 normal) {
    /** Returns the plane that fits some points best, by least squares. */
    public static Flat through(List<Vector3> points) {
        Vector3 centre = mean(points);
        double[][] moments = new double[3][3];
        for (Vector3 point : points) {
            Vector3 arm = point.minus(centre);
            for (int entry = 0; entry < 9; entry++) {
                moments[entry / 3][entry % 3] += arm.get(entry / 3) * arm.get(entry % 3);
            }
        }
        return new Flat(
                centre,
                Vector3.of(
                        new SingularValueDecomposition(new Array2DRowRealMatrix(moments))
                                .getU()
                                .getColumn(2),
                        0));
    }

    public static Vector3 mean(List<Vector3> points) {
        return points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / points.size());
    }

    public static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.norm());
    }

    public double height(Vector3 other) {
        return other.minus(point).dot(normal);
    }

    public double distance(Vector3 other) {
        return Math.abs(height(other));
    }

    public Vector3 project(Vector3 other) {
        return other.minus(normal.times(height(other)));
    }
}
