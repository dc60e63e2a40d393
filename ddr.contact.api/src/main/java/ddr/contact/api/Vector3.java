package ddr.contact.api;

import java.util.Objects;

/** A point, direction or force in space. */
public record Vector3(double x, double y, double z) {
    /** The zero vector. */
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Returns the vector stored from {@code values[offset]} on. */
    public static Vector3 of(double[] values, int offset) {
        return new Vector3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** Returns the unit vector of axis 0, 1 or 2. */
    public static Vector3 unit(int axis) {
        Objects.checkIndex(axis, 3);
        return new Vector3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    /** Returns component 0, 1 or 2. */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** Returns the sum. */
    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    /** Returns the difference. */
    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    /** Returns the multiple. */
    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    /** Returns the scalar product. */
    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Returns the vector product. */
    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Returns the length. */
    public double norm() {
        return Math.sqrt(dot(this));
    }
}
