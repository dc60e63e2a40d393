package ddr.contact.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a material is to a {@link Flow}. Its fields are taken at each cell's barycentre, at t = 0. Immutable. */
public final class Pores {
    /** Rock that passes no fluid and stays drained, at an initial pressure of 0. */
    public static final Pores TIGHT = new Pores(null, null, null, ScalarField.constant(0));

    private final @Nullable VectorField permeability;
    private final @Nullable ScalarField storage;
    private final @Nullable ScalarField porosity;
    private final ScalarField initialPressure;

    private Pores(
            @Nullable VectorField permeability,
            @Nullable ScalarField storage,
            @Nullable ScalarField porosity,
            ScalarField initialPressure) {
        this.permeability = permeability;
        this.storage = storage;
        this.porosity = porosity;
        this.initialPressure = initialPressure;
    }

    /** Returns rock with a permeability along x, y and z, and the volume that it stores per volume and pressure at constant strain. */
    public static Pores ofStorage(VectorField permeability, ScalarField storage) {
        return new Pores(permeability, storage, null, TIGHT.initialPressure);
    }

    /** Returns rock whose storage follows from its porosity, its moduli and the fluid's compressibility. */
    public static Pores ofPorosity(VectorField permeability, ScalarField porosity) {
        return new Pores(permeability, null, porosity, TIGHT.initialPressure);
    }

    /** Returns a copy with another pressure at t = 0. The material's initial stress stays a total one. */
    public Pores withInitialPressure(ScalarField field) {
        return new Pores(permeability, storage, porosity, field);
    }

    /** Returns the permeability along x, y and z; tight rock has none. */
    public Optional<VectorField> permeability() {
        return Optional.ofNullable(permeability);
    }

    /** Returns the storage, if it was given. */
    public Optional<ScalarField> storage() {
        return Optional.ofNullable(storage);
    }

    /** Returns the porosity, if it was given. */
    public Optional<ScalarField> porosity() {
        return Optional.ofNullable(porosity);
    }

    /** Returns the pressure at t = 0. */
    public ScalarField initialPressure() {
        return initialPressure;
    }
}
