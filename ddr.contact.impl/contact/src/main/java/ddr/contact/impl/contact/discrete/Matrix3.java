package ddr.contact.impl.contact.discrete;

import ddr.contact.api.Vector3;

/** A 3 by 3 matrix, by rows. */
public record Matrix3(Vector3 x, Vector3 y, Vector3 z) {
    public static final Matrix3 ZERO = new Matrix3(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);
    public static final Matrix3 IDENTITY = new Matrix3(Vector3.unit(0), Vector3.unit(1), Vector3.unit(2));

    public static Matrix3 outer(Vector3 left, Vector3 right) {
        return new Matrix3(right.times(left.x()), right.times(left.y()), right.times(left.z()));
    }

    public Matrix3 plus(Matrix3 other) {
        return new Matrix3(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public Matrix3 minus(Matrix3 other) {
        return new Matrix3(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    public Matrix3 times(double factor) {
        return new Matrix3(x.times(factor), y.times(factor), z.times(factor));
    }

    public Vector3 times(Vector3 vector) {
        return new Vector3(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    /** The inverse of a symmetric matrix. */
    public Matrix3 inverse() {
        return new Matrix3(y.cross(z), z.cross(x), x.cross(y)).times(1 / x.dot(y.cross(z)));
    }

    public double[] toArray() {
        return new double[] {x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z()};
    }

    public Matrix3 times(Matrix3 other) {
        Matrix3 columns = new Matrix3(
                new Vector3(other.x.x(), other.y.x(), other.z.x()),
                new Vector3(other.x.y(), other.y.y(), other.z.y()),
                new Vector3(other.x.z(), other.y.z(), other.z.z()));
        return new Matrix3(columns.times(x), columns.times(y), columns.times(z));
    }

    public static Matrix3 of(double[] rows) {
        return new Matrix3(Vector3.of(rows, 0), Vector3.of(rows, 3), Vector3.of(rows, 6));
    }
}
