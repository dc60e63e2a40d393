package ddr.contact.impl.casefile;

import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.VectorField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code [[boundary]]}. */
final class BoundaryTable {
    private static final List<String> CONDITIONS =
            List.of("displacement", "normal_displacement", "traction", "pressure");

    private BoundaryTable() {}

    static UnplacedEntry<Boundary> read(CheckedTable table, Parameters parameters, List<Key> declared) {
        Fields fields = new Fields(parameters);
        Map<Integer, ScalarField> held =
                table.get("displacement").map(fields::byAxis).orElse(Map.of());
        Optional<ScalarField> normal = table.get("normal_displacement").map(fields::scalar);
        Optional<VectorField> traction =
                table.get("traction").map(given -> traction(given, fields.byAxis(given), held.keySet()));
        Optional<ScalarField> pressure = table.get("pressure").map(fields::scalar);
        checkCombination(table, held.size() == 3, declared);
        return new UnplacedEntry<>(table, fields, groups -> {
            Boundary.Builder boundary = Boundary.on(groups);
            held.forEach(boundary::displacement);
            normal.ifPresent(boundary::normalDisplacement);
            traction.ifPresent(boundary::traction);
            pressure.ifPresent(boundary::pressure);
            return boundary.build();
        });
    }

    private static VectorField traction(Value value, Map<Integer, ScalarField> components, Set<Integer> held) {
        if (held.stream()
                .anyMatch(axis -> !components.getOrDefault(axis, Fields.ZERO).equals(Fields.ZERO))) {
            value.mistakes().warn(value.line(), "traction moves nothing along an axis that displacement holds.");
        }
        return Fields.vector(components);
    }

    private static void checkCombination(CheckedTable table, boolean clamped, List<Key> declared) {
        table.require("on", "This boundary names no surface; add one, as in on = \"top\".");
        if (CONDITIONS.stream().noneMatch(table::has)
                && declared.stream().noneMatch(key -> table.has(key.name().split("\\.")[0]))) {
            table.self()
                    .mistake("This boundary sets nothing; give one of " + String.join(", ", CONDITIONS)
                            + ", or remove the table: a surface that is not named is free.");
        }
        for (String other : clamped ? CONDITIONS.subList(1, CONDITIONS.size()) : List.<String>of()) {
            table.conflict(
                    "displacement",
                    other,
                    "with all three components held, " + other
                            + " can do nothing. Remove it, or hold only some, as in displacement = { z = 0 }.");
        }
        table.conflict(
                "normal_displacement", "pressure", "a pressure can do nothing where the normal is held. Remove one.");
    }
}
