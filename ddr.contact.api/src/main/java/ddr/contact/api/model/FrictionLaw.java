package ddr.contact.api.model;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Bounds the shear traction on a fracture. It acts on the effective traction and on the slip since the previous load step. It is a
 * short way to give the properties {@code threshold}, {@code friction} and {@code cohesion}; a law with state is a {@link FractureLaw}.
 */
@ConsumerType
@FunctionalInterface
public interface FrictionLaw {
    /** Returns the strength of the face with this barycentre at time t. */
    ShearStrength at(double x, double y, double z, double t);

    /** Returns the law of a fracture that carries no shear. */
    static FrictionLaw frictionless() {
        return new FrictionKeys(Map.of());
    }

    /** Returns Tresca's law with one threshold. */
    static FrictionLaw tresca(double threshold) {
        return tresca(ScalarField.constant(threshold));
    }

    /** Returns Tresca's law: a given bound, which holds on open faces too. */
    static FrictionLaw tresca(ScalarField threshold) {
        return new FrictionKeys(Map.of(FrictionKeys.THRESHOLD, threshold));
    }

    /** Returns Coulomb's law with one friction coefficient and cohesion. */
    static FrictionLaw coulomb(double friction, double cohesion) {
        return coulomb(ScalarField.constant(friction), ScalarField.constant(cohesion));
    }

    /** Returns Coulomb's law: cohesion plus friction times the normal traction on a closed face, and no shear on an open one. */
    static FrictionLaw coulomb(ScalarField friction, ScalarField cohesion) {
        return new FrictionKeys(Map.of(FrictionKeys.FRICTION, friction, FrictionKeys.COHESION, cohesion));
    }
}
