package ddr.contact.impl.contact.discrete;

import ddr.contact.api.Vector3;

/** Access to vectors that hold three entries a node. */
public final class Nodal {
    private Nodal() {}

    public static Vector3 get(double[] values, int node) {
        return Vector3.of(values, 3 * node);
    }

    public static void set(double[] values, int node, Vector3 value) {
        values[3 * node] = value.x();
        values[3 * node + 1] = value.y();
        values[3 * node + 2] = value.z();
    }

    public static void add(double[] values, int node, Vector3 value) {
        set(values, node, get(values, node).plus(value));
    }

    public static double squared(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }

    public static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
