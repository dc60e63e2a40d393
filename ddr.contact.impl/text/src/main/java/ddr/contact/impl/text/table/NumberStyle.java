package ddr.contact.impl.text.table;

import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds out from all the numbers of a table whether its decimal mark is the point or the comma, and reads them so. */
final class NumberStyle {
    private static final Pattern NUMERIC =
            Pattern.compile("[-+]?[.,]?\\d[\\d.,' \u2019\u202f\u2009]*(?:[eEdD][-+]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u2019\u202f\u2009])\\d{3}(?:\\1\\d{3})*");
    private static final String MARKS = ".,";
    private static final double NO_READING = -999.25;

    /** For each mark, the first number that proves it decimal, and the first in which it could as well set off thousands. */
    private final @Nullable Sighting[] proofs = new Sighting[2];

    private final @Nullable Sighting[] doubts = new Sighting[2];
    private char decimal = '.';

    static boolean looksNumeric(String cell) {
        return cell.length() < 400 && NUMERIC.matcher(cell).matches();
    }

    void see(String cell, Row row) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        int last = comma > point ? 1 : 0;
        boolean once = cell.indexOf(MARKS.charAt(last)) == Math.max(point, comma);
        if (point == comma || (once && proofs[last] != null) || !looksNumeric(cell)) {
            return;
        }
        boolean grouped = GROUPED.matcher(cell).matches();
        @Nullable Sighting[] kind = grouped && once ? doubts : proofs;
        int mark = grouped && !once ? 1 - last : last;
        if (kind[mark] == null && (once || grouped)) {
            kind[mark] = new Sighting(row, cell);
        }
    }

    /** Semicolons are the separator where the comma is decimal, so there a point that could be either proves nothing. */
    void decide(char separator) {
        Sighting point = proofs[0];
        Sighting comma = proofs[1];
        if (point != null && comma != null) {
            throw comma.row.mistake(Words.quote(comma.cell) + " has a decimal comma, but " + Words.quote(point.cell)
                    + " on line " + point.row.line() + " a decimal point. Use one of them throughout.");
        }
        Sighting doubt = doubts[1] != null || separator != ';' ? doubts[1] : doubts[0];
        if (point == null && comma == null && doubt != null) {
            throw doubt.row.mistake(
                    "In " + Words.quote(doubt.cell)
                            + " the mark may be decimal or set off thousands. Write the number without it, or with a fourth decimal.");
        }
        decimal = comma == null ? '.' : ',';
    }

    double read(String cell, Row row, String column) {
        double value = decimal == '.' ? Numerals.parse(cell) : Double.NaN;
        if (Double.isNaN(value) && looksNumeric(cell)) {
            int mark = cell.indexOf(decimal);
            String whole = mark < 0 ? cell : cell.substring(0, mark);
            boolean grouped = GROUPED.matcher(whole).matches();
            String digits = grouped ? whole.replaceAll("[^-\\d]", "") : whole;
            value = digits.contains(".")
                    ? Double.NaN
                    : Numerals.parse(digits + (mark < 0 ? "" : "." + cell.substring(mark + 1)));
        }
        if (Double.isNaN(value) || value == NO_READING) {
            String fault = cell.isEmpty()
                    ? " is empty"
                    : " is " + Words.quote(cell)
                            + (value == NO_READING ? ", the mark of a missing reading" : ", which is no plain number");
            throw row.mistake(column + fault + ". Give a number, or remove the row.");
        }
        return value;
    }

    private record Sighting(Row row, String cell) {}
}
