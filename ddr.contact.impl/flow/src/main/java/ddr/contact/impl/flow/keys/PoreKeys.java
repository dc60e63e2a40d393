package ddr.contact.impl.flow.keys;

import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Pores;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.VectorField;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The keys of flow in a {@code [[material]]}. */
@Component
public final class PoreKeys implements CaseTable {
    @Override
    public String name() {
        return "material";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of("permeability", Key.Kind.AXES).in(Key.Range.POSITIVE).steady(),
                Key.of("storage", Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE).steady(),
                Key.of("porosity", Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE).steady(),
                Key.of("initial_pressure", Key.Kind.FIELD).steady());
    }

    @Override
    public void check(GivenKeys given) {
        given.needs("storage", "permeability");
        given.needs("porosity", "permeability");
        given.conflict("storage", "porosity", "each sets what the rock stores. Remove one.");
        given.conflict(
                "permeability", "pore_pressure_change", "the pressure in permeable rock is computed. Remove one.");
        if (given.has("permeability") && !given.has("storage") && !given.has("porosity")) {
            given.refuse("permeability", "Permeable rock needs a porosity or a storage; give one.");
        }
    }

    static Pores read(CaseEntry entry) {
        Pores pores = entry.get("permeability", VectorField.class)
                .map(permeability -> entry.get("storage", ScalarField.class)
                        .map(storage -> Pores.ofStorage(permeability, storage))
                        .orElseGet(() -> Pores.ofPorosity(
                                permeability,
                                entry.get("porosity", ScalarField.class).orElseThrow())))
                .orElse(Pores.TIGHT);
        return entry.get("initial_pressure", ScalarField.class)
                .map(pores::withInitialPressure)
                .orElse(pores);
    }
}
