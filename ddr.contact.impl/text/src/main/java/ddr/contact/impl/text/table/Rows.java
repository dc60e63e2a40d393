package ddr.contact.impl.text.table;

import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a text under one separator, without the empty ones. They are split again on each pass, to save memory. */
record Rows(String text, char separator) {
    /** In the order of preference. A space stands for any run of blanks. */
    static final String SEPARATORS = "\t;|, ";

    /** Hands over rows until the taker returns false. */
    void each(Predicate<Row> taker) {
        int line = 1;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(true)
                .allowMissingFields(true)
                .allowExtraFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(separator == ' ' ? text.replace('\t', ' ') : text)) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                Row row = new Row(line, tidy(record.getFields()));
                if (!row.cells().isEmpty() && !taker.test(row)) {
                    return;
                }
            }
        } catch (CsvParseException | IOException e) {
            throw Numerals.mistake(
                    line,
                    "The rows from here on cannot be told apart. Close each quote, or save the table as CSV again.");
        }
    }

    List<Row> first(int count) {
        List<Row> rows = new ArrayList<>();
        each(row -> rows.add(row) && rows.size() < count);
        return rows;
    }

    private List<String> tidy(List<String> fields) {
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell =
                    unquoted(narrow(Words.plain(field)).replace("\u200b", "").strip());
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** East Asian keyboards give digits and signs of full width. */
    private static String narrow(String cell) {
        return !cell.isEmpty() && cell.charAt(0) >= '\uff0b' && cell.charAt(0) <= '\uff19'
                ? Normalizer.normalize(cell, Normalizer.Form.NFKC)
                : cell;
    }

    /** Quotes after a blank are left by the parser, and a spreadsheet marks text with an apostrophe or as a formula. */
    private static String unquoted(String cell) {
        if (cell.isEmpty() || "\"'=".indexOf(cell.charAt(0)) < 0) {
            return cell;
        }
        return cell.replaceFirst("^(?:=?\"(.*)\"|'(.*?)'?)$", "$1$2").strip();
    }
}
