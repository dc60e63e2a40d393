package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Interior surfaces that can open and slip, with one set of properties. Results are reported for each group. Immutable. */
public final class Fracture {
    private final List<Group> groups;
    private final FrictionLaw law;
    private final Map<String, ScalarField> properties;
    private final @Nullable ScalarField fluidPressure;
    private final boolean smooth;

    private Fracture(Builder builder) {
        groups = builder.groups;
        Map<String, ScalarField> all = new TreeMap<>(FrictionKeys.of(builder.law));
        all.putAll(builder.properties);
        properties = Collections.unmodifiableMap(all);
        law = builder.properties.isEmpty() ? builder.law : FrictionKeys.among(all);
        fluidPressure = builder.fluidPressure;
        smooth = builder.smooth;
    }

    private Fracture(Fracture like, List<Group> surfaces) {
        groups = surfaces;
        law = like.law;
        properties = like.properties;
        fluidPressure = like.fluidPressure;
        smooth = like.smooth;
    }

    Fracture movedTo(List<Group> surfaces) {
        return new Fracture(this, GroupRules.fractures(surfaces));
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

    /** Returns the strength that the properties {@code threshold}, {@code friction} and {@code cohesion} give, without other laws. */
    public FrictionLaw law() {
        return law;
    }

    /** Returns the values of the keys of {@link FractureLaw}s, those that a {@link FrictionLaw} stands for included. */
    public Map<String, ScalarField> properties() {
        return properties;
    }

    /** Returns the pressure of the fluid in the fracture. */
    public ScalarField fluidPressure() {
        return fluidPressure == null ? ScalarField.constant(0) : fluidPressure;
    }

    /** Tells whether the fluid pressure was given. If not, it is 0, or what a {@link Flow} makes it. */
    public boolean hasFluidPressure() {
        return fluidPressure != null;
    }

    /** Tells whether contact acts along the normals of the smooth surface through the vertices, and not of the flat faces. */
    public boolean isSmooth() {
        return smooth;
    }

    /** Collects a fracture. */
    public static final class Builder {
        private final List<Group> groups;
        private final Map<String, ScalarField> properties = new HashMap<>();
        private FrictionLaw law = FrictionLaw.frictionless();
        private @Nullable ScalarField fluidPressure;

        private boolean smooth;

        private Builder(List<Group> groups) {
            this.groups = groups;
        }

        /** Sets the friction law. */
        public Builder law(FrictionLaw value) {
            law = value;
            return this;
        }

        /**
         * Gives a key of a {@link FractureLaw}, as a case file would. It is taken at each face's barycentre. The solver finds the law,
         * and refuses a key that no installed law has.
         */
        public Builder property(String key, ScalarField value) {
            properties.put(key, value);
            return this;
        }

        /** Gives a key of a {@link FractureLaw} one value everywhere. */
        public Builder property(String key, double value) {
            return property(key, ScalarField.constant(value));
        }

        /** Sets the fluid pressure, which pushes the two sides apart. It is taken at each face's barycentre. */
        public Builder fluidPressure(ScalarField field) {
            fluidPressure = field;
            return this;
        }

        /** Takes the faces as the facets of a smooth surface, so that a curved fault does not lock on them. */
        public Builder smooth(boolean value) {
            smooth = value;
            return this;
        }

        /** Returns the fracture. */
        public Fracture build() {
            return new Fracture(this);
        }
    }
}
