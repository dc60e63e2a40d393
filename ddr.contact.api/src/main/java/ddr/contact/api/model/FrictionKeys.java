package ddr.contact.api.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A {@link FrictionLaw} and the properties that say the same. The three add up, so they cover every {@link ShearStrength}. */
record FrictionKeys(Map<String, ScalarField> properties) implements FrictionLaw {
    static final String THRESHOLD = "threshold";
    static final String FRICTION = "friction";
    static final String COHESION = "cohesion";

    static Map<String, ScalarField> of(FrictionLaw law) {
        if (law instanceof FrictionKeys known) {
            return known.properties;
        }
        return Map.of(
                THRESHOLD, (x, y, z, t) -> law.at(x, y, z, t).whenOpen(),
                FRICTION, (x, y, z, t) -> law.at(x, y, z, t).friction(),
                COHESION,
                        (x, y, z, t) -> {
                            ShearStrength strength = law.at(x, y, z, t);
                            return strength.cohesion() - strength.whenOpen();
                        });
    }

    static FrictionKeys among(Map<String, ScalarField> properties) {
        Map<String, ScalarField> own = new HashMap<>(properties);
        own.keySet().retainAll(List.of(THRESHOLD, FRICTION, COHESION));
        return new FrictionKeys(Map.copyOf(own));
    }

    @Override
    public ShearStrength at(double x, double y, double z, double t) {
        ToDoubleFunction<String> value =
                key -> properties.getOrDefault(key, new Constant(0)).at(x, y, z, t);
        double threshold = value.applyAsDouble(THRESHOLD);
        return new ShearStrength(threshold + value.applyAsDouble(COHESION), value.applyAsDouble(FRICTION), threshold);
    }
}
