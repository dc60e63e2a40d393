package ddr.contact.impl.data;

import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Interpolates scattered samples: by the linear trend of all, which makes it exact for linear data wherever the samples lie, and by
 * moving least squares on what the trend leaves, with the weights of Franke and Nielson (1980).
 */
final class ScatteredValues implements Snapshot {
    private static final int NEIGHBOURS = 20;

    /** These damp the local gradient across a line of samples, and far from them. */
    private static final double RIDGE = 1e-3;

    private static final double LEVER = 0.1;

    private final PointCloud cloud;
    private final Vector3 trend;
    private final double[] rests;

    ScatteredValues(PointCloud cloud, double[] values) {
        this.cloud = cloud;
        trend = cloud.trend(values);
        rests = IntStream.range(0, values.length)
                .mapToDouble(k -> values[k] - trend.dot(cloud.arm(k)))
                .toArray();
    }

    @Override
    public Reading at(Vector3 point) {
        Vector3 given = point.minus(cloud.centre);
        Vector3 arm = cloud.within(given);
        Nearest nearest = new Nearest(Math.min(NEIGHBOURS, cloud.size()));
        cloud.tree.search(arm.equals(given) ? point : arm.plus(cloud.centre), nearest);
        double distance = given.minus(arm).norm();
        return new Reading(trend.dot(arm) + rest(arm, nearest), cloud.isNegligible(distance) ? 0 : distance);
    }

    private double rest(Vector3 arm, Nearest nearest) {
        int count = nearest.items.length;
        if (nearest.distances[0] <= 1e-24 * nearest.bound()) {
            return rests[nearest.items[0]];
        }
        // The farthest neighbour has no weight, so the value does not jump when another takes its place.
        double radius = Math.sqrt(nearest.bound()) * (count < NEIGHBOURS ? 2 : 1 + 1e-6);
        double[] weights = Arrays.stream(nearest.distances)
                .map(squared -> Math.pow(radius / Math.sqrt(squared) - 1, 2))
                .toArray();
        double total = Arrays.stream(weights).sum();
        Vector3 middle = Vector3.ZERO;
        double mean = 0;
        for (int k = 0; k < count; k++) {
            middle = middle.plus(cloud.arm(nearest.items[k]).times(weights[k] / total));
            mean += rests[nearest.items[k]] * weights[k] / total;
        }
        Vector3[] moments = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
        Vector3 pull = Vector3.ZERO;
        for (int k = 0; k < count; k++) {
            Vector3 offset = cloud.arm(nearest.items[k]).minus(middle);
            Vector3 weighted = offset.times(weights[k] / total);
            Arrays.setAll(moments, axis -> moments[axis].plus(weighted.times(offset.get(axis))));
            pull = pull.plus(weighted.times(rests[nearest.items[k]] - mean));
        }
        Vector3 lever = arm.minus(middle);
        double ridge = RIDGE * (moments[0].x() + moments[1].y() + moments[2].z()) + LEVER * lever.dot(lever);
        Arrays.setAll(moments, axis -> moments[axis].plus(Vector3.unit(axis).times(ridge)));
        double determinant = moments[0].dot(moments[1].cross(moments[2]));
        Vector3 gradient = new Vector3(
                pull.dot(moments[1].cross(moments[2])),
                pull.dot(moments[2].cross(moments[0])),
                pull.dot(moments[0].cross(moments[1])));
        return mean + (determinant > 0 ? gradient.dot(lever) / determinant : 0);
    }

    /** Keeps the nearest items, by rising squared distance. */
    private static final class Nearest implements BoxTree.Visitor {
        final int[] items;
        final double[] distances;

        Nearest(int count) {
            items = new int[count];
            distances = new double[count];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
        }

        @Override
        public double bound() {
            return distances[distances.length - 1];
        }

        @Override
        public void visit(int item, double squaredDistance) {
            int at = items.length - 1;
            for (; at > 0 && distances[at - 1] > squaredDistance; at--) {
                items[at] = items[at - 1];
                distances[at] = distances[at - 1];
            }
            items[at] = item;
            distances[at] = squaredDistance;
        }
    }
}
