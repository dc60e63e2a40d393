package ddr.contact.impl.casefile;

import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.Optional;

/** Reads a {@code [[fracture]]}. */
final class FractureTable {
    private static final String ONE_LAW = "give threshold for Tresca's law, or friction and cohesion for Coulomb's.";

    private FractureTable() {}

    static UnplacedEntry<Fracture> read(Value value, Parameters parameters) {
        CheckedTable table = new CheckedTable(value, Section.FRACTURE);
        Fields fields = new Fields(parameters);
        table.require("on", "This fracture names no surface; add one, as in on = \"fault\".");
        FrictionLaw law = law(table, fields);
        ScalarField pressure = table.get("fluid_pressure").map(fields::scalar).orElse(Fields.ZERO);
        return new UnplacedEntry<>(
                table,
                fields,
                groups -> Fracture.on(groups).law(law).fluidPressure(pressure).build());
    }

    private static FrictionLaw law(CheckedTable table, Fields fields) {
        if (!table.conflict("threshold", "friction", ONE_LAW)) {
            table.conflict("threshold", "cohesion", ONE_LAW);
        }
        Optional<ScalarField> threshold = table.get("threshold").map(fields::notNegative);
        Optional<ScalarField> friction = table.get("friction").map(fields::notNegative);
        Optional<ScalarField> cohesion = table.get("cohesion").map(fields::notNegative);
        if (friction.isEmpty() && cohesion.isEmpty()) {
            return threshold.map(FrictionLaw::tresca).orElseGet(FrictionLaw::frictionless);
        }
        if (friction.isEmpty()) {
            table.self()
                    .mistakes()
                    .warn(table.self().line(), "This fracture has cohesion but no friction, which is taken as 0.");
        }
        return FrictionLaw.coulomb(friction.orElse(Fields.ZERO), cohesion.orElse(Fields.ZERO));
    }
}
