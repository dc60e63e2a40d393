package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.Compass;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.StressField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.List;
import java.util.Optional;

/** Reads a {@code [[material]]}. */
final class MaterialTable {

    private MaterialTable() {}

    static UnplacedEntry<Material> read(
            CheckedTable table, Parameters parameters, Vector3 acceleration, Compass compass) {
        boolean gravity = acceleration.norm() > 0;
        Fields fields = new Fields(parameters);
        Material.Builder material = new ElasticKeys(table, fields).read().orElseGet(() -> Material.shearLame(1, 1));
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
        table.conflict("initial_stress", "in_situ_stress", "they are two ways to state one stress. Remove one.");
        table.get("in_situ_stress")
                .flatMap(given -> inSituStress(given, fields, compass, acceleration))
                .ifPresent(material::initialStress);
        table.get("pore_pressure_change").map(fields::scalar).ifPresent(material::porePressureChange);
        return new UnplacedEntry<>(
                table, fields, groups -> (groups.length == 0 ? material : material.on(groups)).build());
    }

    private static Optional<StressField> inSituStress(Value value, Fields fields, Compass compass, Vector3 gravity) {
        List<String> names = Section.IN_SITU.names();
        if (value.entries().isEmpty()) {
            value.refuse(
                    "its values by name, as in { vertical = 60e6, max_horizontal = 50e6, min_horizontal = 40e6, azimuth = 30 }");
            return Optional.empty();
        }
        if (gravity.plus(compass.up().times(gravity.norm())).norm() > 1e-6 * gravity.norm()) {
            value.mistake(
                    "in_situ_stress takes up as vertical, but gravity is not opposite to it. Give up and north at the top of the file.");
        }
        CheckedTable table = new CheckedTable(value, Section.IN_SITU.with(List.of()));
        List<ScalarField> parts = names.stream()
                .map(name -> table.require(
                                name,
                                "in_situ_stress lacks " + name + "; give all of " + String.join(", ", names) + ".")
                        .map(given -> fields.scalar(given.named(value.key() + "." + name)))
                        .orElse(Fields.ZERO))
                .toList();
        fields.warnWhere(
                value,
                (x, y, z, t) -> parts.get(2).at(x, y, z, t) - parts.get(1).at(x, y, z, t),
                "min_horizontal exceeds max_horizontal. Both are positive in compression.");
        fields.warnWhere(
                value,
                (x, y, z, t) -> -parts.get(0).at(x, y, z, t),
                "The vertical stress is a tension. In in_situ_stress, compression is positive.");
        return Optional.of(compass.inSituStress(parts.get(0), parts.get(1), parts.get(2), parts.get(3)));
    }
}
