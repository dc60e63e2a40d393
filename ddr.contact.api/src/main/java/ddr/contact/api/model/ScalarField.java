package ddr.contact.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** A number that depends on place and time. It is called from several threads at once, and must be finite. */
@ConsumerType
@FunctionalInterface
public interface ScalarField {
    /** Returns the value at a point and time. */
    double at(double x, double y, double z, double t);

    /** Tells that the value is the same at every point, which spares quadrature. False is always safe. */
    default boolean isUniform() {
        return false;
    }

    /** Tells that the value is the same at all times, which spares computing it again. False is always safe. */
    default boolean isSteady() {
        return false;
    }

    /** Returns the field with one value everywhere and always. */
    static ScalarField constant(double value) {
        return new Constant(value);
    }
}
