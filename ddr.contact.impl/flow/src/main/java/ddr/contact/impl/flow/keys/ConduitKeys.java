package ddr.contact.impl.flow.keys;

import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.Conduit;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.text.Words;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The keys of flow in a {@code [[fracture]]}. */
@Component
public final class ConduitKeys implements CaseTable {
    @Override
    public String name() {
        return "fracture";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of("aperture", Key.Kind.FIELD).in(Key.Range.POSITIVE).steady(),
                Key.of("transmissivity", Key.Kind.FIELD).in(Key.Range.POSITIVE).steady(),
                Key.of("storage", Key.Kind.FIELD).in(Key.Range.POSITIVE).steady(),
                Key.of("initial_pressure", Key.Kind.FIELD).steady(),
                Key.of("resistance", Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE).steady(),
                Key.of("sealing", Key.Kind.FLAG));
    }

    @Override
    public void check(GivenKeys given) {
        List.of("transmissivity", "storage", "initial_pressure").forEach(key -> given.needs(key, "aperture"));
        given.conflict(
                "aperture",
                "fluid_pressure",
                "the pressure in a conducting fracture is computed. Remove one, or give initial_pressure.");
    }

    static Conduit read(CaseEntry entry) {
        Conduit conduit =
                Conduit.NONE.withSealing(entry.get("sealing", Boolean.class).orElse(false));
        for (Conduit.Property property : Conduit.Property.values()) {
            Optional<ScalarField> field = entry.get(Words.fold(property.name()), ScalarField.class);
            conduit = field.isPresent() ? conduit.with(property, field.get()) : conduit;
        }
        return conduit;
    }
}
