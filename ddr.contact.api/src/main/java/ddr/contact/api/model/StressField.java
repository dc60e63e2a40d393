package ddr.contact.api.model;

import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/** A stress that depends on place and time. It is called from several threads at once, and must be finite. */
@ConsumerType
@FunctionalInterface
public interface StressField {
    /** Returns the value at a point and time. */
    Stress at(double x, double y, double z, double t);

    /** Tells that the value is the same at every point, which spares quadrature. False is always safe. */
    default boolean isUniform() {
        return false;
    }

    /** Tells that the value is the same at all times, which spares computing it again. False is always safe. */
    default boolean isSteady() {
        return false;
    }

    /** Returns the field with one value everywhere and always. */
    static StressField constant(Stress value) {
        return of(
                ScalarField.constant(value.xx()),
                ScalarField.constant(value.yy()),
                ScalarField.constant(value.zz()),
                ScalarField.constant(value.xy()),
                ScalarField.constant(value.xz()),
                ScalarField.constant(value.yz()));
    }

    /** Returns the field with these components. */
    static StressField of(
            ScalarField xx, ScalarField yy, ScalarField zz, ScalarField xy, ScalarField xz, ScalarField yz) {
        boolean uniform = Stream.of(xx, yy, zz, xy, xz, yz).allMatch(ScalarField::isUniform);
        return new StressField() {
            @Override
            public Stress at(double x, double y, double z, double t) {
                return new Stress(
                        xx.at(x, y, z, t),
                        yy.at(x, y, z, t),
                        zz.at(x, y, z, t),
                        xy.at(x, y, z, t),
                        xz.at(x, y, z, t),
                        yz.at(x, y, z, t));
            }

            @Override
            public boolean isUniform() {
                return uniform;
            }

            @Override
            public boolean isSteady() {
                return Stream.of(xx, yy, zz, xy, xz, yz).allMatch(ScalarField::isSteady);
            }
        };
    }
}
