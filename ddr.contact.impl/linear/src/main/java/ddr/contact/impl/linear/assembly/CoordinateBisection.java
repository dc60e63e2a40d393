package ddr.contact.impl.linear.assembly;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Permutation;

/** Orders points by halving them again and again across the axis of their widest spread, so that near numbers are near in space. */
public final class CoordinateBisection {
    private static final int SMALLEST_GROUP = 4;
    private static final int POINTS_PER_TASK = 4096;

    private final double[] coordinates;
    private final int[] order;

    private CoordinateBisection(double[] coordinates) {
        this.coordinates = coordinates;
        order = Permutation.identity(coordinates.length / 3).oldOfNew;
    }

    /** Returns the points in their new order. Their coordinates, three to a point, are rearranged with them. */
    public static int[] order(double[] coordinates, Workers workers) {
        CoordinateBisection bisection = new CoordinateBisection(coordinates);
        int count = bisection.order.length;
        for (int level = 0; count >> level > SMALLEST_GROUP; level++) {
            int depth = level;
            Chunks.run(workers, 1 << depth, Math.max(1, POINTS_PER_TASK / (count >> depth)), (worker, from, to) -> {
                for (int group = from; group < to; group++) {
                    bisection.halve(
                            start(count, depth, group),
                            start(count, depth + 1, 2 * group + 1),
                            start(count, depth, group + 1));
                }
            });
        }
        return bisection.order;
    }

    /** Returns where one of the groups left by {@code depth} halvings starts in the new order. */
    static int start(int count, int depth, int group) {
        return (int) (((long) count * group) >> depth);
    }

    /** Hoare's selection. Comparisons with NaN fail, which stops both scans, so it ends on any input. */
    private void halve(int from, int middle, int to) {
        int axis = widestAxis(from, to);
        int low = from;
        int high = to - 1;
        while (low < high) {
            double pivot = coordinates[3 * middle + axis];
            int left = low;
            int right = high;
            while (left <= right) {
                while (coordinates[3 * left + axis] < pivot) {
                    left++;
                }
                while (coordinates[3 * right + axis] > pivot) {
                    right--;
                }
                if (left <= right) {
                    swap(left++, right--);
                }
            }
            low = right < middle ? left : low;
            high = left > middle ? right : high;
        }
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double spread = spread(from, to, axis);
            if (spread > largest) {
                largest = spread;
                widest = axis;
            }
        }
        return widest;
    }

    private double spread(int from, int to, int axis) {
        double origin = coordinates[3 * from + axis];
        double sum = 0;
        double squares = 0;
        for (int point = from; point < to; point++) {
            double offset = coordinates[3 * point + axis] - origin;
            sum += offset;
            squares += offset * offset;
        }
        return squares - sum * sum / (to - from);
    }

    private void swap(int a, int b) {
        int point = order[a];
        order[a] = order[b];
        order[b] = point;
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = coordinates[3 * a + axis];
            coordinates[3 * a + axis] = coordinates[3 * b + axis];
            coordinates[3 * b + axis] = coordinate;
        }
    }
}
