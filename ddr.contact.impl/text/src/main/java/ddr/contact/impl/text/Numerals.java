package ddr.contact.impl.text;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as programs write them. */
public final class Numerals {
    private static final int LONGEST = 400;

    private Numerals() {}

    /** Returns a finite number with a decimal point, whose exponent may have Fortran's D, or else NaN. */
    public static double parse(String word) {
        for (int k = 0; k < word.length(); k++) {
            char letter = word.charAt(k);
            boolean fits = (letter >= '0' && letter <= '9')
                    || letter == '.'
                    || (k + 1 < word.length() && "+-eEdD".indexOf(letter) >= 0);
            if (!fits || k > LONGEST) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Returns the number in a word, or refuses its line. */
    public static double real(String word, int line) {
        double value = parse(word);
        if (Double.isNaN(value)) {
            throw mistake(line, Words.quote(word) + " is no finite number. Write it with a decimal point.");
        }
        return value;
    }

    /** Returns the whole number in a word, or refuses its line. */
    public static int whole(String word, int line) {
        double value = parse(word);
        if ((int) value != value) {
            throw mistake(
                    line,
                    Words.quote(word) + " is no whole number of at most " + Integer.MAX_VALUE
                            + ". Save the file again.");
        }
        return (int) value;
    }

    /** Returns the refusal of a line. */
    public static InputException mistake(int line, String message) {
        return new InputException("line " + line + ": " + message);
    }

    /** Returns a number for a message, to so many digits. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9 ? rounded.toString() : rounded.toPlainString();
    }

    /** Returns a place for a message. */
    public static String place(Vector3 point) {
        double noise = 1e-9 * point.norm();
        return IntStream.range(0, 3)
                .mapToObj(axis -> brief(Math.abs(point.get(axis)) < noise ? 0 : point.get(axis), 8))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
