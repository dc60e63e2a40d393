package ddr.contact.impl.flow.keys;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Probe;
import ddr.contact.api.model.Problem;
import java.util.List;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The table {@code [[probe]]}. */
@Component
public final class ProbeTable implements CaseTable {
    @Override
    public String name() {
        return "probe";
    }

    @Override
    public boolean repeats() {
        return true;
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of("name", Key.Kind.TEXT), Key.of("at", Key.Kind.VECTOR), Key.of("on", Key.Kind.SURFACES));
    }

    @Override
    public void check(GivenKeys given) {
        Entries.require(given, "probe", "name", "at");
    }

    @Override
    public Problem extend(Problem problem, Function<String, List<CaseEntry>> entries) {
        Problem probed = problem;
        for (CaseEntry entry : entries.apply(name())) {
            Problem before = probed;
            probed = Entries.placed(
                    entry,
                    "name",
                    () -> before.withProbe(new Probe(
                            entry.get("name", String.class).orElseThrow(),
                            entry.get("at", Vector3.class).orElseThrow(),
                            entry.surfaces("on"))));
        }
        return probed;
    }
}
