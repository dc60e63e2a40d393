package ddr.contact.impl.casefile.text;

import ddr.contact.impl.text.Words;
import java.util.regex.Pattern;

/** What to say about the slips that occur both in plain values and in formulas. */
public final class Advice {
    /** Follows the subject of a sentence about a comma between digits. */
    public static final String DECIMAL_COMMA =
            "seems to have a decimal comma; write numbers with a point and no separator of thousands, as in 0.25 or 1.5e6.";

    /** What a starter case holds where the user has to give a value. */
    public static final String UNFILLED = "FILL_IN";

    private static final Pattern COMMA_IN_DIGITS = Pattern.compile("\\d,\\d");

    private Advice() {}

    /** Tells whether a comma stands directly between two digits. */
    public static boolean hasCommaInDigits(String text) {
        return COMMA_IN_DIGITS.matcher(text).find();
    }

    /** Returns what follows the subject of a sentence about a unit after a number. */
    public static String unit(String unit) {
        return "has the unit " + Words.quote(unit)
                + " after a number; give the number alone, in one consistent set of units (with metres and pascals, 4 GPa is 4e9).";
    }
}
