package ddr.contact.impl.text.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final Map<String, String> KEYS = Map.of("x", "x", "p", "p");

    /** In these, / ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,p/1.5,-2000/3,4",
                "```csv/x,p/\uff11\uff0e\uff15,-2000/3,4/```",
                "X;P/1,5;-2000/3;4",
                "Well 7, run 2//x (m);p [bar];/;;/1,5;-2.000;/3;4;",
                "x\tp/m\tbar/1.5\t-2,000/3\t4",
                "# x p/ 1.5   -2D3/ 3 4",
                "sep=;/x;p/1.5;\u22122 000/x;p/3;4",
                "x,p/\"1,5\",-2000/# 7,8/3,4",
                "note, p, x/a, -2e3, 1.5/\"b, c\", +4, 3"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        assertEquals(
                List.of(1.5, -2000.0, 3.0, 4.0), numbers(text.replace('/', '\n').getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
    void anyEncodingServes(String encoding) {
        assertEquals(List.of(1.0, 2.0), numbers("T\u00eate\r\nx,p\r\n1,2\r\n".getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x;p/1,234;5|line 2: In \"1,234\" the mark may be",
                "x;p/1.234;5|line 2: In \"1.234\"",
                "x;p/1.5;2/1,5;3|line 3: \"1,5\" has a decimal comma",
                "x,p/1,5,2|line 2: The row has 3 cells",
                "x,p/1,|line 2: \"p\" is empty",
                "x,p/1,2/Total,2|line 3",
                "x,p/1,5%|no plain number",
                "x,p/1,-999.25|missing reading",
                "x,X,p/1,2,3|all stand for x",
                "x,p/1,2/#REF!,3|line 3"
            })
    void whatIsAmbiguousIsRefusedWithItsLine(String text, String message) {
        String refusal = assertThrows(
                        InputException.class,
                        () -> numbers(text.replace('/', '\n').getBytes(UTF_8)))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    private static List<Double> numbers(byte[] bytes) {
        Sheet sheet = Sheet.of(bytes, KEYS);
        List<Double> numbers = new ArrayList<>();
        sheet.read(
                List.of(sheet.column("x").orElseThrow(), sheet.column("p").orElseThrow()),
                Monitor.NONE,
                (row, cells) -> Arrays.stream(cells).forEach(numbers::add));
        return numbers;
    }
}
