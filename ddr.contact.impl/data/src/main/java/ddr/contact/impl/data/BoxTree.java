package ddr.contact.impl.data;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.stream.IntStream;

/** A tree of bounding boxes, to find the items near a point without a scan. */
final class BoxTree {
    private static final int LEAF = 8;

    /** The lower and the upper corner of each item; a point has one corner. */
    private final double[] lows;

    private final double[] highs;
    private final int[] order;

    /** Node k has the children 2k and 2k + 1, which halve its range of {@link #order}. */
    private final double[] boxes;

    BoxTree(double[] lows, double[] highs, Monitor monitor) {
        this.lows = lows;
        this.highs = highs;
        order = IntStream.range(0, lows.length / 3).toArray();
        boxes = new double[6 * 4 * Integer.highestOneBit(order.length / LEAF + 1)];
        build(1, 0, order.length, monitor);
    }

    /** What looks at items. */
    interface Visitor {
        /** Returns the square of the distance beyond which no item is wanted any more. */
        double bound();

        /** Takes the square of the distance to the item's box. */
        void visit(int item, double squaredDistance);
    }

    /** Visits the items within the bound, roughly the nearest first. */
    void search(Vector3 point, Visitor visitor) {
        search(new double[] {point.x(), point.y(), point.z()}, visitor, 1, 0, order.length);
    }

    private void search(double[] point, Visitor visitor, int node, int from, int to) {
        if (to - from <= LEAF) {
            for (int at = from; at < to; at++) {
                double distance = squaredDistance(point, lows, 3 * order[at], highs, 3 * order[at]);
                if (distance <= visitor.bound()) {
                    visitor.visit(order[at], distance);
                }
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double left = squaredDistance(point, boxes, 12 * node, boxes, 12 * node + 3);
        double right = squaredDistance(point, boxes, 12 * node + 6, boxes, 12 * node + 9);
        for (int turn = 0; turn < 2; turn++) {
            boolean toLeft = (turn == 0) == (left <= right);
            if ((toLeft ? left : right) <= visitor.bound()) {
                search(point, visitor, 2 * node + (toLeft ? 0 : 1), toLeft ? from : middle, toLeft ? middle : to);
            }
        }
    }

    private static double squaredDistance(double[] point, double[] lower, int low, double[] upper, int high) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.max(0, Math.max(lower[low + axis] - point[axis], point[axis] - upper[high + axis]));
            sum += gap * gap;
        }
        return sum;
    }

    private void build(int node, int from, int to, Monitor monitor) {
        int longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = from; at < to; at++) {
                low = Math.min(low, lows[3 * order[at] + axis]);
                high = Math.max(high, highs[3 * order[at] + axis]);
            }
            boxes[6 * node + axis] = low;
            boxes[6 * node + 3 + axis] = high;
            longest = high - low > boxes[6 * node + 3 + longest] - boxes[6 * node + longest] ? axis : longest;
        }
        if (to - from > LEAF) {
            monitor.checkCancelled();
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, longest);
            build(2 * node, from, middle, monitor);
            build(2 * node + 1, middle, to, monitor);
        }
    }

    /** Hoare's selection: puts the item of a rank in its place, with the lower ones before it. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = key(low + (int) ((high - low) * 0.618), axis);
            int i = low;
            int j = high;
            while (i <= j) {
                while (key(i, axis) < pivot) {
                    i++;
                }
                while (key(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int item = order[i];
                    order[i++] = order[j];
                    order[j--] = item;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private double key(int at, int axis) {
        return lows[3 * order[at] + axis] + highs[3 * order[at] + axis];
    }
}
