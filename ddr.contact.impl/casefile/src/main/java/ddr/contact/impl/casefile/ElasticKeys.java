package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the stiffness of a {@code [[material]]}. */
final class ElasticKeys {
    private static final String ONE_PAIR = "give either young and poisson, or shear and lame.";
    private static final List<String> BEDDING = List.of("axis", "axial_young", "axial_poisson", "axial_shear");

    private final CheckedTable table;
    private final Fields fields;

    ElasticKeys(CheckedTable table, Fields fields) {
        this.table = table;
        this.fields = fields;
    }

    Optional<Material.Builder> read() {
        for (String first : List.of("young", "poisson")) {
            if (table.conflict(first, "shear", ONE_PAIR) || table.conflict(first, "lame", ONE_PAIR)) {
                return Optional.empty();
            }
        }
        if (BEDDING.stream().anyMatch(table::has)) {
            return bedded();
        }
        if (table.get("shear").isPresent()
                || table.get("lame").isPresent()
                || (table.has("shear") && table.has("lame"))) {
            return pair("shear", "lame", Elasticity::shearLame);
        }
        if (!table.has("young") && !table.has("poisson")) {
            table.self().mistake("This material has no stiffness; " + ONE_PAIR);
            return Optional.empty();
        }
        return pair("young", "poisson", Elasticity::youngPoisson);
    }

    /** Tries each number beside a partner that is always valid, to tell on which line a refusal belongs. */
    private Optional<Material.Builder> pair(
            String modulusKey, String otherKey, BiFunction<Double, Double, Elasticity> rock) {
        Optional<Value> first = table.require(modulusKey, "This material has no " + modulusKey + "; " + ONE_PAIR);
        Optional<Value> second = table.require(otherKey, "This material has no " + otherKey + "; " + ONE_PAIR);
        Optional<ScalarField> modulus = first.flatMap(given ->
                fields.steady(given).filter(field -> passes(given, field, number -> rock.apply(number, 0.0))));
        double partner = modulus.filter(ScalarField::isUniform)
                .map(field -> at(field, Vector3.ZERO))
                .orElse(otherKey.equals("lame") ? Double.MAX_VALUE / 4 : 1);
        Optional<ScalarField> other = second.flatMap(given ->
                fields.steady(given).filter(field -> passes(given, field, number -> rock.apply(partner, number))));
        return modulus.flatMap(a ->
                other.flatMap(b -> material(table.self(), List.of(a, b), v -> rock.apply(v[0], v[1]))));
    }

    private Optional<Material.Builder> bedded() {
        List<String> keys =
                Stream.concat(Stream.of("young", "poisson"), BEDDING.stream()).toList();
        List<String> missing = keys.stream().filter(key -> !table.has(key)).toList();
        if (!missing.isEmpty()) {
            table.self()
                    .mistake("This bedded material lacks " + String.join(", ", missing) + "; give all of "
                            + String.join(", ", keys) + ".");
            return Optional.empty();
        }
        List<ScalarField> values = new ArrayList<>();
        keys.stream()
                .filter(key -> !key.equals("axis"))
                .forEach(key -> table.get(key)
                        .flatMap(given -> fields.steady(given)
                                .filter(field -> key.endsWith("poisson")
                                        || !field.isUniform()
                                        || Fields.inRange(given, at(field, Vector3.ZERO), Key.Range.POSITIVE)))
                        .ifPresent(values::add));
        Optional<Value> axis = table.get("axis");
        Map<Integer, Value> components = axis.map(Fields::components).orElse(Map.of());
        for (int k = 0; k < 3 && !components.isEmpty(); k++) {
            (components.containsKey(k)
                            ? fields.steady(Objects.requireNonNull(components.get(k)))
                            : Optional.of(Fields.ZERO))
                    .ifPresent(values::add);
        }
        if (values.size() < 8) {
            return Optional.empty();
        }
        boolean noAxis = values.subList(5, 8).stream().allMatch(Fields.ZERO::equals);
        return material(
                (noAxis ? axis : table.get("axial_poisson")).orElseThrow(),
                values,
                v -> Elasticity.transverse(v[0], v[1], v[2], v[3], v[4], Vector3.of(v, 5)));
    }

    private static Optional<Material.Builder> material(
            Value blamed, List<ScalarField> values, Function<double[], Elasticity> rock) {
        Function<Vector3, Elasticity> field = point -> rock.apply(
                values.stream().mapToDouble(value -> at(value, point)).toArray());
        return values.stream().allMatch(ScalarField::isUniform)
                ? blamed.attempt(() -> Material.of(field.apply(Vector3.ZERO)))
                : Optional.of(Material.varying(field));
    }

    private static boolean passes(Value given, ScalarField field, DoubleFunction<Elasticity> trial) {
        return !field.isUniform()
                || given.attempt(() -> trial.apply(at(field, Vector3.ZERO))).isPresent();
    }

    private static double at(ScalarField field, Vector3 point) {
        return field.at(point.x(), point.y(), point.z(), 0);
    }
}
