package ddr.contact.impl.text.table;

import ddr.contact.api.InputException;
import ddr.contact.impl.text.Numerals;
import java.util.List;

/** The cells of a row, trimmed, without the empty ones at its end. */
public record Row(int line, List<String> cells) {
    /** Returns a cell, which is empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the refusal of this row. */
    public InputException mistake(String message) {
        return Numerals.mistake(line, message);
    }

    long numberCount() {
        return cells.stream().filter(NumberStyle::looksNumeric).count();
    }

    boolean isComment() {
        return cell(0).startsWith("#")
                || cell(0).startsWith("//")
                || cell(0).startsWith("%")
                || cell(0).startsWith("```");
    }
}
