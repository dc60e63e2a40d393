package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.List;

/** Interior surfaces that can open and slip, under one friction law. Results are reported for each group. Immutable. */
public final class Fracture {
    private final List<Group> groups;
    private final FrictionLaw law;
    private final ScalarField fluidPressure;

    private Fracture(Builder builder) {
        groups = builder.groups;
        law = builder.law;
        fluidPressure = builder.fluidPressure;
    }

    /**
     * Starts a dry, frictionless fracture.
     *
     * @throws InputException unless every element of the groups is a face between two cells
     */
    public static Builder on(Group... surfaces) {
        return new Builder(GroupRules.fractures(List.of(surfaces)));
    }

    /** Returns the surfaces. */
    public List<Group> groups() {
        return groups;
    }

    /** Returns the friction law. */
    public FrictionLaw law() {
        return law;
    }

    /** Returns the pressure of the fluid in the fracture. */
    public ScalarField fluidPressure() {
        return fluidPressure;
    }

    /** Collects a fracture. */
    public static final class Builder {
        private final List<Group> groups;
        private FrictionLaw law = FrictionLaw.frictionless();
        private ScalarField fluidPressure = ScalarField.constant(0);

        private Builder(List<Group> groups) {
            this.groups = groups;
        }

        /** Sets the friction law. */
        public Builder law(FrictionLaw value) {
            law = value;
            return this;
        }

        /** Sets the fluid pressure, which pushes the two sides apart. It is taken at each face's barycentre. */
        public Builder fluidPressure(ScalarField field) {
            fluidPressure = field;
            return this;
        }

        /** Returns the fracture. */
        public Fracture build() {
            return new Fracture(this);
        }
    }
}
