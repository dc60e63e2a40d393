package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.ScalarField;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables and keys that a bundle adds. */
class DeclaredTablesTest extends CaseTesting {
    private static final String WELL = """
            [[well]]
            name = "W"
            at = [1, 2, 3]
            on = "F*"
            open = true
            rate = "2 * t"
            casing = { radius = 0.1 }
            """;

    private record Declared(String name, boolean repeats, List<Key> keys) implements CaseTable {
        @Override
        public void check(GivenKeys given) {
            given.needs("rate", "name");
        }
    }

    @Override
    List<CaseTable> tables() {
        return List.of(
                new Declared(
                        "well",
                        true,
                        List.of(
                                Key.of("name", Key.Kind.TEXT),
                                Key.of("at", Key.Kind.VECTOR),
                                Key.of("on", Key.Kind.SURFACES),
                                Key.of("open", Key.Kind.FLAG),
                                Key.of("rate", Key.Kind.FIELD),
                                Key.of("casing.radius", Key.Kind.NUMBER).in(Key.Range.POSITIVE))),
                new Declared(
                        "boundary",
                        true,
                        List.of(Key.of("inflow", Key.Kind.FIELD).steady())));
    }

    @Test
    void valuesComeWithTheirTypesAndLines() {
        Case read = read(CASE + WELL + "[[boundary]]\non = 'left'\ninflow = 'z'");
        CaseEntry well = read.entries("well").get(0);
        assertEquals("W", well.get("name", String.class).orElseThrow());
        assertEquals(new Vector3(1, 2, 3), well.get("at", Vector3.class).orElseThrow());
        assertEquals(List.of("F1", "F2"), names(well.surfaces("on")));
        assertTrue(well.get("open", Boolean.class).orElseThrow());
        assertEquals(6, well.get("rate", ScalarField.class).orElseThrow().at(0, 0, 0, 3));
        assertEquals(0.1, well.get("casing.radius", Double.class).orElseThrow());
        assertSays(well.place("rate"), line(6), "");
        assertEquals(
                List.of(false, false, true),
                read.entries("boundary").stream()
                        .map(entry -> entry.get("inflow", ScalarField.class).isPresent())
                        .toList());
    }

    @Test
    void mistakesAreReportedAsTheReadersOwn() {
        assertOneMistake(CASE + WELL.replace("0.1", "0"), line(7), "casing.radius is 0.0; give more than 0");
        assertOneMistake(CASE + WELL.replace("radius", "raduis"), line(7), "Did you mean \"radius\"");
        assertOneMistake(CASE + WELL.replace("true", "1"), line(5), "true or false");
        assertOneMistake(CASE + WELL.replace("F*", "G"), line(4), "no surface group");
        assertOneMistake(CASE + WELL.replace("name =", "#"), line(6), "rate needs name");
        assertOneMistake(CASE + "inflow = 't'", line(1), "cannot depend on t");
        assertOneMistake(CASE + "open = true", line(1), "belongs in [[well]]");
    }

    private static int line(int afterTheCase) {
        return (int) CASE.lines().count() + afterTheCase;
    }
}
