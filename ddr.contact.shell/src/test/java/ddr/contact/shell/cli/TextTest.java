package ddr.contact.shell.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ddr.contact.api.InputException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @Test
    void numbersAlignRightAndControlCharactersAreDefused() {
        Table table = new Table("name", "count").row("a\033b", 5).row("long name", 123456);
        assertEquals("name        count\na?b             5\nlong name  123456\n", table.toString());
    }

    @Test
    void numbersIgnoreTheLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals("1.2346e+04", Numbers.scientific(12345.678));
            assertEquals("12.5%", Numbers.percent(0.125));
            assertEquals("1.5 GB", Numbers.bytes(3L << 29));
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.25, 0.25", "6543210.4, 6543000", "1.23456e-7, 1.235e-7", "2e10, 2e+10"})
    void briefNumbersDropWhatSaysNothing(double value, String text) {
        assertEquals(text, Numbers.brief(value, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,6", "5 MPa", "NaN", "1e999", "1f", "0x10", ""})
    void onlyPlainFiniteNumbersAreTaken(String word) {
        assertThrows(InputException.class, () -> Numbers.parse(word, "--lame"));
    }
}
