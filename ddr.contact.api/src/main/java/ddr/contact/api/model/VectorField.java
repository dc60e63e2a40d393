package ddr.contact.api.model;

import ddr.contact.api.Vector3;
import org.osgi.annotation.versioning.ConsumerType;

/** A vector that depends on place and time. It is called from several threads at once, and must be finite. */
@ConsumerType
@FunctionalInterface
public interface VectorField {
    /** Returns the value at a point and time. */
    Vector3 at(double x, double y, double z, double t);

    /** Tells that the value is the same at every point, which spares quadrature. False is always safe. */
    default boolean isUniform() {
        return false;
    }

    /** Tells that the value is the same at all times, which spares computing it again. False is always safe. */
    default boolean isSteady() {
        return false;
    }

    /** Returns the field with one value everywhere and always. */
    static VectorField constant(double x, double y, double z) {
        return of(ScalarField.constant(x), ScalarField.constant(y), ScalarField.constant(z));
    }

    /** Returns the field with these components. */
    static VectorField of(ScalarField alongX, ScalarField alongY, ScalarField alongZ) {
        return new VectorField() {
            @Override
            public Vector3 at(double x, double y, double z, double t) {
                return new Vector3(alongX.at(x, y, z, t), alongY.at(x, y, z, t), alongZ.at(x, y, z, t));
            }

            @Override
            public boolean isUniform() {
                return alongX.isUniform() && alongY.isUniform() && alongZ.isUniform();
            }

            @Override
            public boolean isSteady() {
                return alongX.isSteady() && alongY.isSteady() && alongZ.isSteady();
            }
        };
    }
}
