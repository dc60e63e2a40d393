package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Supports and loads on outer surfaces. A surface with no boundary is free. Loads are total stresses, and add up. Immutable. */
public final class Boundary {
    private final List<Group> groups;
    private final Map<Integer, ScalarField> components;
    private final @Nullable ScalarField normalDisplacement;
    private final @Nullable VectorField traction;
    private final @Nullable ScalarField pressure;

    private Boundary(Builder builder) {
        groups = builder.groups;
        components = Map.copyOf(builder.components);
        normalDisplacement = builder.normalDisplacement;
        traction = builder.traction;
        pressure = builder.pressure;
    }

    private Boundary(Boundary like, List<Group> surfaces) {
        groups = surfaces;
        components = like.components;
        normalDisplacement = like.normalDisplacement;
        traction = like.traction;
        pressure = like.pressure;
    }

    Boundary movedTo(List<Group> surfaces) {
        return new Boundary(this, GroupRules.boundaries(surfaces));
    }

    /**
     * Starts a free boundary.
     *
     * @throws InputException unless every element of the groups is a face of exactly one cell
     */
    public static Builder on(Group... surfaces) {
        return new Builder(GroupRules.boundaries(List.of(surfaces)));
    }

    /** Returns the surfaces. */
    public List<Group> groups() {
        return groups;
    }

    /** Returns the displacement prescribed along axis 0, 1 or 2. */
    public Optional<ScalarField> displacement(int axis) {
        return Optional.ofNullable(components.get(Objects.checkIndex(axis, 3)));
    }

    /** Returns the displacement prescribed along the outward normal. */
    public Optional<ScalarField> normalDisplacement() {
        return Optional.ofNullable(normalDisplacement);
    }

    /** Returns the force per area on the body. */
    public Optional<VectorField> traction() {
        return Optional.ofNullable(traction);
    }

    /** Returns the pressure, which pushes on the body when positive. */
    public Optional<ScalarField> pressure() {
        return Optional.ofNullable(pressure);
    }

    /** Collects a boundary. */
    public static final class Builder {
        private final List<Group> groups;
        private final Map<Integer, ScalarField> components = new HashMap<>();
        private @Nullable ScalarField normalDisplacement;
        private @Nullable VectorField traction;
        private @Nullable ScalarField pressure;

        private Builder(List<Group> groups) {
            this.groups = groups;
        }

        /** Prescribes the whole displacement. Where a fracture meets the boundary, each side takes the value on its own side. */
        public Builder displacement(VectorField field) {
            for (int axis = 0; axis < 3; axis++) {
                displacement(axis, new Component(field, axis));
            }
            return this;
        }

        /** Prescribes the displacement along axis 0, 1 or 2. */
        public Builder displacement(int axis, ScalarField field) {
            components.put(Objects.checkIndex(axis, 3), field);
            return this;
        }

        /** Prescribes the displacement along the outward normal: rollers, on planes of any direction. */
        public Builder normalDisplacement(ScalarField field) {
            normalDisplacement = field;
            return this;
        }

        /** Applies a force per area. */
        public Builder traction(VectorField field) {
            traction = field;
            return this;
        }

        /** Applies a pressure, which pushes on the body when positive. */
        public Builder pressure(ScalarField field) {
            pressure = field;
            return this;
        }

        /** Returns the boundary. */
        public Boundary build() {
            return new Boundary(this);
        }
    }

    private record Component(VectorField field, int axis) implements ScalarField {
        @Override
        public double at(double x, double y, double z, double t) {
            return field.at(x, y, z, t).get(axis);
        }

        @Override
        public boolean isUniform() {
            return field.isUniform();
        }

        @Override
        public boolean isSteady() {
            return field.isSteady();
        }
    }
}
