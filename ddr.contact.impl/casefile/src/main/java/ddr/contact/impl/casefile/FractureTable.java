package ddr.contact.impl.casefile;

import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code [[fracture]]}. Its laws declare most of its keys. */
final class FractureTable {
    private static final String ONE_LAW = "give threshold for Tresca's law, or friction and cohesion for Coulomb's.";

    private FractureTable() {}

    static UnplacedEntry<Fracture> read(
            CheckedTable table, Parameters parameters, Vocabulary vocabulary, boolean oneTime) {
        Fields fields = new Fields(parameters);
        table.require("on", "This fracture names no surface; add one, as in on = \"fault\".");
        // The two laws could be added, but a case that gives both is far more likely a mistake.
        if (!table.conflict("threshold", "friction", ONE_LAW)) {
            table.conflict("threshold", "cohesion", ONE_LAW);
        }
        int earlier = table.self().mistakes().count();
        DeclaredValues properties = new DeclaredValues(table, vocabulary.lawKeys(), fields, parameters);
        boolean sound = table.self().mistakes().count() == earlier;
        Set<String> claimed = new HashSet<>();
        for (FractureLaw law : vocabulary.laws()) {
            List<String> given = law.keys().stream()
                    .map(Key::name)
                    .filter(properties.values()::containsKey)
                    .toList();
            if (!given.isEmpty() && Collections.disjoint(claimed, given)) {
                claimed.addAll(given);
                int before = table.self().mistakes().count();
                law.check(properties);
                if (sound && table.self().mistakes().count() == before) {
                    fields.tryOut(properties.valueOf(given.get(0)), (x, y, z, t) -> {
                        law.on(new PointValues(properties.values(), x, y, z, t));
                        return 0;
                    });
                }
                if (oneTime && law.dependsOnRate()) {
                    properties.refuse(
                            given.get(0),
                            "This friction depends on the slip rate, so time must pass. Give at least two times, of which the first is the start.");
                }
            }
        }
        Optional<ScalarField> pressure = table.get("fluid_pressure").map(fields::scalar);
        boolean smooth = table.get("smooth").flatMap(Value::requireFlag).orElse(false);
        return new UnplacedEntry<>(table, fields, groups -> {
            Fracture.Builder fracture = Fracture.on(groups).smooth(smooth);
            pressure.ifPresent(fracture::fluidPressure);
            properties.values().forEach((key, value) -> fracture.property(key, (ScalarField) value));
            return fracture.build();
        });
    }

    /** Warnings are left to the solver, which sees every face. */
    private record PointValues(Map<String, Object> fields, double x, double y, double z, double t)
            implements FractureLaw.Values {
        @Override
        public double get(String key, double otherwise) {
            return fields.get(key) instanceof ScalarField field ? field.at(x, y, z, t) : otherwise;
        }

        @Override
        public void warn(String message) {}
    }
}
