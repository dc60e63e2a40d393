package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;

/** Access to vectors that hold three entries a node. */
final class Nodal {
    private Nodal() {}

    static Vector3 get(double[] values, int node) {
        return Vector3.of(values, 3 * node);
    }

    static void set(double[] values, int node, Vector3 value) {
        values[3 * node] = value.x();
        values[3 * node + 1] = value.y();
        values[3 * node + 2] = value.z();
    }

    static void add(double[] values, int node, Vector3 value) {
        set(values, node, get(values, node).plus(value));
    }

    static double squared(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
