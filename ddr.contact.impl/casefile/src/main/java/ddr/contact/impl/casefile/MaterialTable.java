package ddr.contact.impl.casefile;

import ddr.contact.api.model.Material;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads a {@code [[material]]}. */
final class MaterialTable {
    private static final String ONE_PAIR = "give either young and poisson, or shear and lame.";

    private MaterialTable() {}

    static UnplacedEntry<Material> read(CheckedTable table, Parameters parameters, boolean gravity) {
        Fields fields = new Fields(parameters);
        Material.Builder material = elasticity(table, parameters).orElseGet(() -> Material.shearLame(1, 1));
        if (gravity || table.has("density")) {
            // A stand-in, so that the problem does not report the same mistake again.
            material.density(0);
            table.require("density", "gravity is set, but this material has no density; give it one.")
                    .ifPresent(given -> {
                        parameters.number(given).ifPresent(density -> given.attempt(() -> material.density(density)));
                        if (!gravity) {
                            given.mistakes()
                                    .warn(given.line(), "density has no effect, because the case has no gravity.");
                        }
                    });
        }
        table.get("biot")
                .ifPresent(
                        given -> parameters.number(given).ifPresent(biot -> given.attempt(() -> material.biot(biot))));
        table.get("body_force").map(fields::byAxis).map(Fields::vector).ifPresent(material::bodyForce);
        table.get("initial_stress").map(fields::stress).ifPresent(material::initialStress);
        table.get("pore_pressure_change").map(fields::scalar).ifPresent(material::porePressureChange);
        return new UnplacedEntry<>(
                table, fields, groups -> (groups.length == 0 ? material : material.on(groups)).build());
    }

    private static Optional<Material.Builder> elasticity(CheckedTable table, Parameters parameters) {
        for (String first : List.of("young", "poisson")) {
            if (table.conflict(first, "shear", ONE_PAIR) || table.conflict(first, "lame", ONE_PAIR)) {
                return Optional.empty();
            }
        }
        if (table.get("shear").isPresent()
                || table.get("lame").isPresent()
                || (table.has("shear") && table.has("lame"))) {
            return pair(table, parameters, "shear", "lame", Material::shearLame);
        }
        if (!table.has("young") && !table.has("poisson")) {
            table.self().mistake("This material has no stiffness; " + ONE_PAIR);
            return Optional.empty();
        }
        return pair(table, parameters, "young", "poisson", Material::youngPoisson);
    }

    /** Tries each number beside a partner that is always valid, to tell on which line a refusal belongs. */
    private static Optional<Material.Builder> pair(
            CheckedTable table,
            Parameters parameters,
            String modulusKey,
            String otherKey,
            BiFunction<Double, Double, Material.Builder> start) {
        Optional<Value> modulus = table.require(modulusKey, "This material has no " + modulusKey + "; " + ONE_PAIR);
        Optional<Value> other = table.require(otherKey, "This material has no " + otherKey + "; " + ONE_PAIR);
        Optional<Double> valid = modulus.flatMap(given -> parameters
                .number(given)
                .filter(number -> given.attempt(() -> start.apply(number, 0.0)).isPresent()));
        double partner = valid.orElse(otherKey.equals("lame") ? Double.MAX_VALUE / 4 : 1);
        return other.flatMap(given ->
                parameters.number(given).flatMap(number -> given.attempt(() -> start.apply(partner, number))));
    }
}
