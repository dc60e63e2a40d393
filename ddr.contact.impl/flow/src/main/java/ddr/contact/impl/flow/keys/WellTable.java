package ddr.contact.impl.flow.keys;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Well;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The table {@code [[well]]}. */
@Component
public final class WellTable implements CaseTable {
    @Override
    public String name() {
        return "well";
    }

    @Override
    public boolean repeats() {
        return true;
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of("name", Key.Kind.TEXT),
                Key.of("at", Key.Kind.VECTOR),
                Key.of("to", Key.Kind.VECTOR),
                Key.of("radius", Key.Kind.NUMBER).in(Key.Range.POSITIVE),
                Key.of("on", Key.Kind.SURFACES),
                Key.of("rate", Key.Kind.FIELD),
                Key.of("pressure", Key.Kind.FIELD));
    }

    @Override
    public void check(GivenKeys given) {
        Entries.require(given, "well", "name", "at", "radius");
        given.conflict("rate", "pressure", "a well holds one of them. Remove the other.");
        if (!given.has("rate") && !given.has("pressure")) {
            given.refuse("rate", "This well needs a rate or a pressure; give one.");
        }
    }

    @Override
    public List<Vector3> focus(CaseEntry entry) {
        return Stream.of("at", "to")
                .flatMap(key -> entry.get(key, Vector3.class).stream())
                .toList();
    }

    static Well read(CaseEntry entry) {
        String name = entry.get("name", String.class).orElseThrow();
        Vector3 at = entry.get("at", Vector3.class).orElseThrow();
        double radius = entry.get("radius", Double.class).orElseThrow();
        Well point = entry.get("rate", ScalarField.class)
                .map(rate -> Well.atRate(name, at, radius, rate))
                .orElseGet(() -> Well.atPressure(
                        name,
                        at,
                        radius,
                        entry.get("pressure", ScalarField.class).orElseThrow()));
        Well well = entry.get("to", Vector3.class).map(point::withIntervalTo).orElse(point);
        return entry.surfaces("on").isEmpty()
                ? well
                : well.withFractures(entry.surfaces("on").toArray(Group[]::new));
    }
}
