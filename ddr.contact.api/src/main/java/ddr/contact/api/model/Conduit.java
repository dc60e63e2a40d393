package ddr.contact.api.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a fracture is to a {@link Flow}. Its fields are taken at each face's barycentre, at t = 0. Start from {@link #NONE}; each
 * {@code with} method returns a changed copy. Immutable.
 */
public final class Conduit {
    /** A fracture that neither carries fluid nor hinders it. */
    public static final Conduit NONE = new Conduit(Map.of(), false);

    private final Map<Property, ScalarField> properties;
    private final boolean sealing;

    private Conduit(Map<Property, ScalarField> properties, boolean sealing) {
        this.properties = properties;
        this.sealing = sealing;
    }

    /** What may be given. All but the resistance need an aperture. */
    public enum Property {
        /** The hydraulic aperture when the walls touch. With it, the fracture conducts. */
        APERTURE,
        /** Permeability times thickness; by default the cubic law. */
        TRANSMISSIVITY,
        /** Volume per area and pressure; by default the fluid's compressibility times the aperture. */
        STORAGE,
        /** The pressure at t = 0; by default the mean of the two materials'. */
        INITIAL_PRESSURE,
        /** Thickness over permeability, across the whole fracture; by default 0. */
        RESISTANCE
    }

    /** Sets a property. */
    public Conduit with(Property property, ScalarField field) {
        Map<Property, ScalarField> changed = new HashMap<>(properties);
        changed.put(property, field);
        return new Conduit(Map.copyOf(changed), sealing);
    }

    /** Sets whether the walls keep all fluid from crossing. */
    public Conduit withSealing(boolean value) {
        return new Conduit(properties, value);
    }

    /** Returns a property, if it was given. */
    public Optional<ScalarField> get(Property property) {
        return Optional.ofNullable(properties.get(property));
    }

    /** Tells whether nothing crosses the walls. */
    public boolean isSealing() {
        return sealing;
    }
}
