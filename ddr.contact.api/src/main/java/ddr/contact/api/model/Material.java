package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Linear elastic rock and the loads on it. The total stress is the initial stress, plus the elastic stress, minus Biot's
 * coefficient times the change of pore pressure on the diagonal. Immutable.
 */
public final class Material {
    private final List<Group> groups;
    private final @Nullable Elasticity uniform;
    private final Function<Vector3, Elasticity> elasticity;
    private final OptionalDouble density;
    private final double biot;
    private final @Nullable VectorField bodyForce;
    private final @Nullable StressField initialStress;
    private final @Nullable ScalarField porePressureChange;

    private Material(Builder builder) {
        groups = builder.groups;
        uniform = builder.uniform;
        elasticity = builder.elasticity;
        density = builder.density;
        biot = builder.biot;
        bodyForce = builder.bodyForce;
        initialStress = builder.initialStress;
        porePressureChange = builder.porePressureChange;
    }

    private Material(Material like, List<Group> volumes) {
        groups = volumes;
        uniform = like.uniform;
        elasticity = like.elasticity;
        density = like.density;
        biot = like.biot;
        bodyForce = like.bodyForce;
        initialStress = like.initialStress;
        porePressureChange = like.porePressureChange;
    }

    Material movedTo(List<Group> volumes) {
        return new Material(this, GroupRules.volumes(volumes));
    }

    /**
     * Starts a material from Young's modulus and Poisson's ratio.
     *
     * @throws InputException unless the modulus is positive and the ratio lies strictly between -1 and 0.5
     */
    public static Builder youngPoisson(double young, double poisson) {
        return of(Elasticity.youngPoisson(young, poisson));
    }

    /**
     * Starts a material from the Lam&eacute; coefficients G and L.
     *
     * @throws InputException unless the shear and bulk moduli are positive
     */
    public static Builder shearLame(double shear, double lame) {
        return of(Elasticity.shearLame(shear, lame));
    }

    /** Starts a material with one stiffness everywhere. */
    public static Builder of(Elasticity uniform) {
        return new Builder(uniform, at -> uniform);
    }

    /** Starts a material whose stiffness depends on the place. It is constant in a cell, and taken at its barycentre. */
    public static Builder varying(Function<Vector3, Elasticity> field) {
        return new Builder(null, field);
    }

    /** Returns the volume groups made of this material; none means every cell. */
    public List<Group> groups() {
        return groups;
    }

    /** Returns the stiffness at a point. */
    Elasticity elasticity(Vector3 at) {
        return elasticity.apply(at);
    }

    /** Returns {@link Elasticity#shear}, or NaN for a material that varies. */
    public double shear() {
        return uniform == null ? Double.NaN : uniform.shear();
    }

    /** Returns {@link Elasticity#lame}, or NaN for a material that varies. */
    public double lame() {
        return uniform == null ? Double.NaN : uniform.lame();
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
        private final @Nullable Elasticity uniform;
        private final Function<Vector3, Elasticity> elasticity;
        private List<Group> groups = List.of();
        private OptionalDouble density = OptionalDouble.empty();
        private double biot = 1;
        private @Nullable VectorField bodyForce;
        private @Nullable StressField initialStress;
        private @Nullable ScalarField porePressureChange;

        private Builder(@Nullable Elasticity uniform, Function<Vector3, Elasticity> elasticity) {
            this.uniform = uniform;
            this.elasticity = elasticity;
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
