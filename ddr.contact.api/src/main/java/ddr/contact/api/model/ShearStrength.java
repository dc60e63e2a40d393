package ddr.contact.api.model;

import ddr.contact.api.InputException;

/**
 * The largest shear traction that one face can carry at one time. All values are finite and not negative.
 *
 * @param cohesion the bound on a closed face with no normal traction
 * @param friction how the bound of a closed face grows with the effective normal traction
 * @param whenOpen the bound on an open face, at most the cohesion
 */
public record ShearStrength(double cohesion, double friction, double whenOpen) {
    /**
     * Checks the values.
     *
     * @throws InputException if one is out of range
     */
    public ShearStrength {
        if (!(friction >= 0 && Double.isFinite(friction))) {
            throw new InputException("A friction coefficient is " + friction + "; give a finite value of 0 or more.");
        }
        if (!(cohesion >= 0 && Double.isFinite(cohesion))) {
            throw new InputException("A cohesion or threshold is " + cohesion + "; give a finite value of 0 or more.");
        }
        if (!(whenOpen >= 0 && whenOpen <= cohesion)) {
            throw new InputException(
                    "The strength of an open face is " + whenOpen + "; give a value from 0 to the cohesion.");
        }
    }
}
