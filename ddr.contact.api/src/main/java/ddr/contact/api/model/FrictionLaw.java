package ddr.contact.api.model;

import org.osgi.annotation.versioning.ConsumerType;

/** Bounds the shear traction on a fracture. It acts on the effective traction and on the slip since the previous load step. */
@ConsumerType
@FunctionalInterface
public interface FrictionLaw {
    /** Returns the strength of the face with this barycentre at time t. */
    ShearStrength at(double x, double y, double z, double t);

    /** Returns the law of a fracture that carries no shear. */
    static FrictionLaw frictionless() {
        return tresca(0);
    }

    /** Returns Tresca's law with one threshold. */
    static FrictionLaw tresca(double threshold) {
        return tresca(ScalarField.constant(threshold));
    }

    /** Returns Tresca's law: a given bound, which holds on open faces too. */
    static FrictionLaw tresca(ScalarField threshold) {
        return (x, y, z, t) -> {
            double bound = threshold.at(x, y, z, t);
            return new ShearStrength(bound, 0, bound);
        };
    }

    /** Returns Coulomb's law with one friction coefficient and cohesion. */
    static FrictionLaw coulomb(double friction, double cohesion) {
        return coulomb(ScalarField.constant(friction), ScalarField.constant(cohesion));
    }

    /** Returns Coulomb's law: cohesion plus friction times the normal traction on a closed face, and no shear on an open one. */
    static FrictionLaw coulomb(ScalarField friction, ScalarField cohesion) {
        return (x, y, z, t) -> new ShearStrength(cohesion.at(x, y, z, t), friction.at(x, y, z, t), 0);
    }
}
