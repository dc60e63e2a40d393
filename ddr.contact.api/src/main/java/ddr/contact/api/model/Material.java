package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Isotropic linear elastic rock and the loads on it. The total stress is the initial stress, plus the elastic stress, minus Biot's
 * coefficient times the change of pore pressure on the diagonal. Immutable.
 */
public final class Material {
    private final List<Group> groups;
    private final double shear;
    private final double lame;
    private final OptionalDouble density;
    private final double biot;
    private final @Nullable VectorField bodyForce;
    private final @Nullable StressField initialStress;
    private final @Nullable ScalarField porePressureChange;

    private Material(Builder builder) {
        groups = builder.groups;
        shear = builder.shear;
        lame = builder.lame;
        density = builder.density;
        biot = builder.biot;
        bodyForce = builder.bodyForce;
        initialStress = builder.initialStress;
        porePressureChange = builder.porePressureChange;
    }

    /**
     * Starts a material from Young's modulus and Poisson's ratio.
     *
     * @throws InputException unless the modulus is positive and the ratio lies strictly between -1 and 0.5
     */
    public static Builder youngPoisson(double young, double poisson) {
        List<String> mistakes = new ArrayList<>();
        if (!(young > 0 && Double.isFinite(young))) {
            mistakes.add("Young's modulus is " + young + "; give a positive value.");
        }
        if (!(poisson > -1 && poisson < 0.5)) {
            mistakes.add("The Poisson ratio is " + poisson
                    + ", but it must lie strictly between -1 and 0.5; for nearly incompressible"
                    + " rock give 0.4999.");
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
        return shearLame(young / (2 * (1 + poisson)), young * poisson / ((1 + poisson) * (1 - 2 * poisson)));
    }

    /**
     * Starts a material from the Lam&eacute; coefficients G and L.
     *
     * @throws InputException unless the shear and bulk moduli are positive
     */
    public static Builder shearLame(double shear, double lame) {
        if (!(shear > 0 && Double.isFinite(shear))) {
            throw new InputException("The shear modulus is " + shear + "; give a positive value.");
        }
        if (!(3 * lame + 2 * shear > 0 && Double.isFinite(lame))) {
            throw new InputException(
                    "The Lame coefficient is " + lame + "; give a finite value above -2/3 of the shear modulus.");
        }
        return new Builder(shear, lame);
    }

    /** Returns the volume groups made of this material; none means every cell. */
    public List<Group> groups() {
        return groups;
    }

    /** Returns the shear modulus G. */
    public double shear() {
        return shear;
    }

    /** Returns the Lam&eacute; coefficient L. */
    public double lame() {
        return lame;
    }

    /** Returns the mass per volume, on which gravity acts. */
    public OptionalDouble density() {
        return density;
    }

    /** Returns Biot's coefficient. */
    public double biot() {
        return biot;
    }

    /** Returns the force per volume, gravity aside. */
    public Optional<VectorField> bodyForce() {
        return Optional.ofNullable(bodyForce);
    }

    /** Returns the total stress at zero displacement, positive in tension. */
    public Optional<StressField> initialStress() {
        return Optional.ofNullable(initialStress);
    }

    /** Returns the rise of pore pressure since the initial state. */
    public Optional<ScalarField> porePressureChange() {
        return Optional.ofNullable(porePressureChange);
    }

    /** Collects a material. Each method throws {@link InputException} for a value out of range. */
    public static final class Builder {
        private final double shear;
        private final double lame;
        private List<Group> groups = List.of();
        private OptionalDouble density = OptionalDouble.empty();
        private double biot = 1;
        private @Nullable VectorField bodyForce;
        private @Nullable StressField initialStress;
        private @Nullable ScalarField porePressureChange;

        private Builder(double shear, double lame) {
            this.shear = shear;
            this.lame = lame;
        }

        /** Limits the material to volume groups; by default it fills every cell. */
        public Builder on(Group... volumes) {
            groups = GroupRules.volumes(List.of(volumes));
            return this;
        }

        /** Sets the mass per volume, which a problem with gravity needs. */
        public Builder density(double value) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new InputException("The density is " + value + "; give a value of 0 or more.");
            }
            density = OptionalDouble.of(value);
            return this;
        }

        /** Sets Biot's coefficient; by default it is 1. */
        public Builder biot(double value) {
            if (!(value >= 0 && value <= 1)) {
                throw new InputException("Biot's coefficient is " + value + "; give a value from 0 to 1.");
            }
            biot = value;
            return this;
        }

        /** Sets the force per volume, gravity aside. */
        public Builder bodyForce(VectorField field) {
            bodyForce = field;
            return this;
        }

        /** Sets the total stress at zero displacement, positive in tension. */
        public Builder initialStress(StressField field) {
            initialStress = field;
            return this;
        }

        /** Sets the rise of pore pressure since the initial state; depletion is negative. */
        public Builder porePressureChange(ScalarField field) {
            porePressureChange = field;
            return this;
        }

        /** Returns the material. */
        public Material build() {
            return new Material(this);
        }
    }
}
