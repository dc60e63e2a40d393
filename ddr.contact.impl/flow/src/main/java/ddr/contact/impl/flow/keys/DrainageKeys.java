package ddr.contact.impl.flow.keys;

import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The keys of flow in a {@code [[boundary]]}. */
@Component
public final class DrainageKeys implements CaseTable {
    @Override
    public String name() {
        return "boundary";
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of("pore_pressure", Key.Kind.FIELD), Key.of("inflow", Key.Kind.FIELD));
    }

    @Override
    public void check(GivenKeys given) {
        given.conflict("pore_pressure", "inflow", "a surface holds a pressure or takes a rate. Remove one.");
    }

    static void read(CaseEntry entry, Boundary boundary, Flow.Builder flow) {
        entry.get("pore_pressure", ScalarField.class).ifPresent(field -> flow.porePressure(boundary, field));
        entry.get("inflow", ScalarField.class).ifPresent(field -> flow.inflow(boundary, field));
    }
}
