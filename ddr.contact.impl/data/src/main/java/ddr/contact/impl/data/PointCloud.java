package ddr.contact.impl.data;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The places of scattered samples, with their principal axes and the region that they cover. */
final class PointCloud {
    /** An axis along which the variance is below this share of the largest holds rounding alone. */
    private static final double NO_SPREAD = 1e-14;

    /** Samples this flat for their extent lie on a surface or a line, and points that near to it count as on it. */
    private static final double FLAT = 1e-4;

    private static final int PROJECTIONS = 50;

    final double[] points;
    final Vector3 centre;
    final BoxTree tree;
    private final List<Vector3> axes = new ArrayList<>();
    private final double[] variances;

    /** The samples lie between two planes across each direction: those of a cube's faces, edges and corners, upright and turned with the samples. */
    private final List<Slab> slabs = new ArrayList<>();

    private final double tolerance;

    PointCloud(double[] points, Monitor monitor) {
        this.points = points;
        centre = IntStream.range(0, size())
                .mapToObj(k -> Vector3.of(points, 3 * k))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / size());
        tree = new BoxTree(points, points, monitor);
        double[][] moments = new double[3][3];
        for (int k = 0; k < size(); k++) {
            Vector3 arm = arm(k);
            for (int entry = 0; entry < 9; entry++) {
                moments[entry / 3][entry % 3] += arm.get(entry / 3) * arm.get(entry % 3);
            }
        }
        SingularValueDecomposition principal = new SingularValueDecomposition(new Array2DRowRealMatrix(moments));
        variances = principal.getSingularValues();
        IntStream.range(0, 3)
                .forEach(axis -> axes.add(Vector3.of(principal.getU().getColumn(axis), 0)));
        for (List<Vector3> frame : List.of(List.of(Vector3.unit(0), Vector3.unit(1), Vector3.unit(2)), axes)) {
            for (int code = 14; code < 27; code++) {
                Vector3 direction = frame.get(0)
                        .times(code % 3 - 1)
                        .plus(frame.get(1).times(code / 3 % 3 - 1))
                        .plus(frame.get(2).times(Math.floorDiv(code, 9) - 1));
                slabs.add(slab(direction.times(1 / direction.norm())));
            }
        }
        double extent = slabs.stream().mapToDouble(Slab::width).max().orElse(0);
        tolerance = extent * (slabs.stream().anyMatch(slab -> slab.width() < FLAT * extent) ? FLAT : 1e-9);
    }

    int size() {
        return points.length / 3;
    }

    /** Returns where a sample lies, from the centre. */
    Vector3 arm(int sample) {
        return Vector3.of(points, 3 * sample).minus(centre);
    }

    /** Returns the gradient of the linear function that fits values best. */
    Vector3 trend(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        Vector3 moment = IntStream.range(0, size())
                .mapToObj(k -> arm(k).times(values[k] - mean))
                .reduce(Vector3.ZERO, Vector3::plus);
        return IntStream.range(0, 3)
                .filter(axis -> variances[axis] > NO_SPREAD * variances[0])
                .mapToObj(axis -> axes.get(axis).times(axes.get(axis).dot(moment) / variances[axis]))
                .reduce(Vector3.ZERO, Vector3::plus);
    }

    /** Returns a place from the centre, moved into the region that the samples cover. */
    Vector3 within(Vector3 arm) {
        Vector3 moved = arm;
        for (int pass = 0; pass < PROJECTIONS; pass++) {
            Slab worst = slabs.get(0);
            for (Slab slab : slabs) {
                worst = Math.abs(slab.excess(moved)) > Math.abs(worst.excess(moved)) ? slab : worst;
            }
            if (worst.excess(moved) == 0) {
                break;
            }
            moved = moved.minus(worst.direction.times(worst.excess(moved)));
        }
        return moved;
    }

    boolean isNegligible(double distance) {
        return distance <= tolerance;
    }

    private Slab slab(Vector3 direction) {
        DoubleSummaryStatistics heights = IntStream.range(0, size())
                .mapToDouble(k -> arm(k).dot(direction))
                .summaryStatistics();
        return new Slab(direction, heights.getMin(), heights.getMax());
    }

    private record Slab(Vector3 direction, double low, double high) {
        double width() {
            return high - low;
        }

        double excess(Vector3 arm) {
            double height = arm.dot(direction);
            return height - Math.max(low, Math.min(high, height));
        }
    }
}
