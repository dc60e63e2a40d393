package ddr.contact.impl.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.impl.casefile.formula.Formula;
import ddr.contact.impl.casefile.formula.FormulaException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever is typed, only a result or a clear input error may come out. The property fuzz.scale lengthens the rounds. */
class FuzzTest extends CaseTesting {
    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final List<String> FORMULAS = List.of(
            "-2.5e3 * min(t, 2 - t) ^ 2",
            "x > 0 && !(y <= p) ? sqrt(z) : z < 1 ? 0 : atan2(y, x) / pi",
            "max(x, y, -z) ** .5");
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            ",",
            "?",
            ":",
            "-",
            "^",
            "*",
            "e",
            ".",
            "_",
            " ",
            "x",
            "0",
            "1e999",
            "max",
            "\"",
            "'",
            "\"\"\"",
            "\\",
            "[",
            "]",
            "[[",
            "]]",
            "{",
            "}",
            "=",
            "#",
            "\n",
            "\r",
            "\0",
            "\u00e9",
            "\u00ff",
            "nan",
            "-inf",
            "true",
            "1979-05-27",
            "07:32:00",
            "99999999999999999999",
            "[]",
            "{}",
            "on",
            "\\u0000",
            "\\uD800",
            "1e308",
            "[material]\n",
            "[[solver]]\n",
            "[[parameters]]\n");

    private final Random random = new Random(20);

    @Test
    void mutatedFormulas() {
        int rounds = 5000 * SCALE;
        int accepted = 0;
        for (int round = 0; round < rounds; round++) {
            String text = mutate(FORMULAS.get(round % FORMULAS.size()));
            try {
                Formula.parse(text, Map.of("p", 2.0)).at(1, -2, 3, 0);
                accepted++;
            } catch (FormulaException refusal) {
                assertTrue(refusal.getMessage().endsWith("."), text);
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(accepted > 0 && accepted < rounds);
    }

    @Test
    void mutatedCases() {
        int rounds = 400 * SCALE;
        int accepted = 0;
        for (int round = 0; round < rounds; round++) {
            String text = mutate(round % 2 == 0 ? CASE : ReadingTest.EVERY_KEY);
            try {
                read(text.getBytes(ISO_8859_1));
                accepted++;
            } catch (InputException refusal) {
                for (String message : refusal.mistakes()) {
                    assertTrue(
                            message.startsWith(folder.toString())
                                    && !message.contains("\n")
                                    && !message.contains("Exception"),
                            message);
                }
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(accepted > 0 && accepted < rounds);
    }

    @Test
    void randomFormulasHaveTheirValues() {
        for (int round = 0; round < 1000 * SCALE; round++) {
            Known known = formula(4);
            assertEquals(known.value(), Formula.parse(known.text(), Map.of()).at(1.5, 0, 0, 0), 0, known.text());
        }
    }

    private String mutate(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(6));
            int source = random.nextInt(original.length());
            int equals = text.indexOf("= ", from);
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, piece);
                case 2 -> text.insert(from, original, source, Math.min(original.length(), source + random.nextInt(30)));
                case 3 -> text.insert(equals < 0 ? from : equals + 2, piece + " #");
                default -> text.replace(from, to, piece);
            }
        }
        return text.toString();
    }

    /** A formula with its value, and how tightly its outermost operator binds. It has only the parentheses that it needs. */
    private record Known(String text, double value, int rank) {
        String atRank(int least) {
            return rank < least ? "(" + text + ")" : text;
        }
    }

    private Known formula(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            int digit = random.nextInt(4);
            return digit == 0 ? new Known("x", 1.5, 6) : new Known(Integer.toString(digit), digit, 6);
        }
        Known a = formula(depth - 1);
        Known b = formula(depth - 1);
        Known known = switch (random.nextInt(7)) {
            case 0 -> new Known(a.atRank(2) + "+" + b.atRank(3), a.value() + b.value(), 2);
            case 1 -> new Known(a.atRank(2) + "-" + b.atRank(3), a.value() - b.value(), 2);
            case 2 -> new Known(a.atRank(3) + "*" + b.atRank(4), a.value() * b.value(), 3);
            case 3 -> new Known(a.atRank(3) + "/" + b.atRank(4), a.value() / b.value(), 3);
            case 4 -> new Known("-" + a.atRank(4), -a.value(), 4);
            case 5 -> new Known(a.atRank(6) + "^" + b.atRank(4), Math.pow(a.value(), b.value()), 5);
            default ->
                new Known(a.atRank(2) + "<2?" + b.text() + ":" + a.text(), a.value() < 2 ? b.value() : a.value(), 0);
        };
        return Double.isFinite(known.value()) ? known : a;
    }
}
