package ddr.contact.shell.cli;

import ddr.contact.api.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people type and read them, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Numbers() {}

    /** Parses a finite number; the subject names it in the error. */
    public static double parse(String word, String subject) {
        if (DECIMAL.matcher(word.strip()).matches() && Double.isFinite(Double.parseDouble(word))) {
            return Double.parseDouble(word);
        }
        throw new InputException(subject
                + " takes a number such as 0.6 or 2.5e6, with a decimal point and no unit, not \"" + word + "\".");
    }

    /** Parses a whole number; the subject names it in the error. */
    public static int parseInteger(String word, String subject) {
        try {
            return Integer.parseInt(word.strip());
        } catch (NumberFormatException e) {
            throw new InputException(subject + " takes a whole number, not \"" + word + "\".", e);
        }
    }

    /** Returns five significant digits with an exponent, so that a column lines up; zero is plain. */
    public static String scientific(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.4e", value);
    }

    /** Returns at most so many significant digits, without trailing zeros, and with an exponent only if far from 1. */
    public static String brief(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e8;
        return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static String percent(double fraction) {
        return fixed(100 * fraction, 1) + "%";
    }

    public static String seconds(Duration time) {
        return fixed(time.toNanos() / 1e9, 2) + " s";
    }

    public static String bytes(long count) {
        double mebibytes = count / (double) (1 << 20);
        return mebibytes < 1000 ? fixed(Math.ceil(mebibytes), 0) + " MB" : fixed(mebibytes / 1024, 1) + " GB";
    }

    /** Returns a count with its noun, as in "1 step" and "2 steps". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
