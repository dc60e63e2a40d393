package ddr.contact.shell.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ddr.contact.api.InputException;
import ddr.contact.api.study.Distribution;
import ddr.contact.shell.cli.Option;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariationTest {
    private static final Option VARY = Option.value("--vary", "NAME=VALUES", "");

    @Test
    void readsListsRangesAndDistributions() {
        assertEquals(List.of(1.0, -2e6), Variation.of(VARY, "a=1, -2e6").values());
        assertEquals(
                List.of(0.0, 0.1, 0.2, 0.3), Variation.of(VARY, "a=0:0.3:4").values());
        assertEquals(
                new Distribution(Distribution.Kind.TRIANGULAR, List.of(1.0, 1.0, 3.0)),
                Variation.of(VARY, "a= Triangular (1, 1, 3)").distribution());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "=1",
                "a=",
                "a=0:1",
                "a=0:1:1",
                "a=0:1:2.5",
                "a=1,,2",
                "a=1 MPa",
                "a=normal(1)",
                "a=normal(0,6,0,05)",
                "a=normal(1,0)",
                "a=uniform(2,1)",
                "a=gauss(0,1)"
            })
    void refusesWhatIsNeither(String word) {
        assertThrows(InputException.class, () -> Variation.of(VARY, word).values());
        assertThrows(InputException.class, () -> Variation.of(VARY, word).distribution());
    }
}
