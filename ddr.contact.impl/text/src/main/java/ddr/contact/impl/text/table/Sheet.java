package ddr.contact.impl.text.table;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.text.Decoding;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A table of numbers, with a header or without. Titles above it, comments and empty rows are passed over. */
public final class Sheet {
    private static final int ROWS_TRIED = 200;

    private final Rows rows;
    private final List<Heading> columns = new ArrayList<>();
    private final Optional<Row> header;
    private final int firstLine;
    private final int score;

    private Sheet(Rows rows, Map<String, String> known) {
        this.rows = rows;
        List<Row> start = rows.first(ROWS_TRIED);
        int at = IntStream.range(0, start.size())
                .filter(k -> isHeader(start, k, known))
                .boxed()
                .max(Comparator.comparingLong((Integer k) -> knownCount(start.get(k), known))
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(-1);
        header = at < 0 ? Optional.empty() : Optional.of(start.get(at));
        Optional<Row> units = start.stream()
                .skip(at + 1L)
                .findFirst()
                .filter(row ->
                        at >= 0 && row.numberCount() == 0 && knownCount(row, known) < knownCount(start.get(at), known));
        header.ifPresent(row -> {
            List<String> cells = rows.separator() == ' ' && row.cell(0).matches("#|//|%")
                    ? row.cells().subList(1, row.cells().size())
                    : row.cells();
            cells.forEach(cell -> columns.add(Heading.of(
                    columns.size(),
                    cell,
                    units.map(below -> below.cell(columns.size())).orElse(""),
                    known)));
        });
        Optional<Row> numeric = start.stream()
                .filter(row ->
                        row.numberCount() == row.cells().size() && row.cells().size() > 2)
                .findFirst();
        firstLine = at < 0
                ? numeric.map(Row::line).orElse(Integer.MAX_VALUE)
                : units.orElse(start.get(at)).line() + 1;
        score = at >= 0
                ? ROWS_TRIED * (int) knownCount(start.get(at), known) + Math.min(columns.size(), 2)
                : numeric.isPresent() ? 1 : 0;
        if (at < 0 && numeric.isPresent()) {
            start.stream()
                    .filter(row -> row.line() < firstLine && !row.isComment() && row.numberCount() > 2)
                    .findFirst()
                    .ifPresent(row -> {
                        throw row.mistake("This row has numbers and other text. Correct it, or start it with #.");
                    });
        }
    }

    /**
     * Finds the separator and the header.
     *
     * @param known the keys that a header may have, by all the names that they go by
     */
    public static Sheet of(byte[] bytes, Map<String, String> known) {
        String text = Decoding.text(bytes);
        if (text.startsWith("PK\u0003\u0004") || text.indexOf(0) >= 0) {
            throw new InputException("This is no text. If it is a workbook, save the sheet as CSV.");
        }
        Sheet best = new Sheet(new Rows("", ','), known);
        for (char separator : Rows.SEPARATORS.toCharArray()) {
            Sheet sheet = new Sheet(new Rows(text, separator), known);
            best = sheet.score > best.score ? sheet : best;
        }
        return best;
    }

    /** Returns the columns, or none if the table has no header with a known key. */
    public List<Heading> columns() {
        return columns;
    }

    /** Returns the column with a key, and refuses two. */
    public Optional<Heading> column(String key) {
        List<Heading> found =
                columns.stream().filter(column -> column.key().equals(key)).toList();
        if (found.size() > 1) {
            throw mistake("The columns "
                    + Words.list(found.stream().map(Heading::text).toList()) + " all stand for " + key + ". Keep one.");
        }
        return found.stream().findFirst();
    }

    /** Tells whether a column has a number in any of its first rows. */
    public boolean hasNumbers(Heading column) {
        return rows.first(ROWS_TRIED).stream()
                .anyMatch(row -> row.line() >= firstLine && NumberStyle.looksNumeric(row.cell(column.index())));
    }

    /** Returns a refusal of the header. */
    public InputException mistake(String message) {
        return Numerals.mistake(header.map(Row::line).orElse(1), message);
    }

    /** Refuses columns of lengths in different units, and warns of a unit other than the metre, since nothing is converted. */
    public void checkLengths(List<Heading> lengths, Consumer<String> warnings) {
        List<String> units = lengths.stream()
                .map(column -> column.unit().replaceFirst("^met(er|re)s?$", "m"))
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw mistake("The lengths are in " + Words.list(units) + ". Give all in the unit of the case.");
        }
        units.stream()
                .filter(unit -> !unit.equals("m"))
                .forEach(unit -> warnings.accept("Lengths are in " + Words.quote(unit)
                        + " and are not converted, so the case must be in that unit too."));
    }

    /** Hands over each row with the numbers in some columns or, if the table has no header, in all its cells. */
    public void read(List<Heading> wanted, Monitor monitor, BiConsumer<Row, double[]> taker) {
        NumberStyle style = new NumberStyle();
        eachRow(monitor, row -> places(wanted, row).forEach(place -> style.see(row.cell(place), row)));
        style.decide(rows.separator());
        eachRow(
                monitor,
                row -> taker.accept(
                        row,
                        places(wanted, row)
                                .mapToDouble(place -> style.read(
                                        row.cell(place),
                                        row,
                                        header.isEmpty()
                                                ? "Cell " + (place + 1)
                                                : Words.quote(columns.get(place).text())))
                                .toArray()));
    }

    private IntStream places(List<Heading> wanted, Row row) {
        return header.isEmpty()
                ? IntStream.range(0, row.cells().size())
                : wanted.stream().mapToInt(Heading::index);
    }

    private void eachRow(Monitor monitor, Consumer<Row> taker) {
        rows.each(row -> {
            monitor.checkCancelled();
            if (row.line() >= firstLine && !isRemark(row)) {
                if (header.isPresent()
                        && (row.cells().size() > columns.size()
                                || (rows.separator() == ' ' && row.cells().size() < columns.size()))) {
                    throw row.mistake("The row has " + row.cells().size() + " cells and the header " + columns.size()
                            + ". If a number has a decimal comma, or a name the separator, put it in quotes.");
                }
                taker.accept(row);
            }
            return true;
        });
    }

    /** A row that starts with an error such as #N/A, or a name such as #3, is no comment. */
    private boolean isRemark(Row row) {
        return (row.isComment() && !startsWithError(row) && !startsWithName(row))
                || header.filter(first -> first.cells().equals(row.cells())).isPresent();
    }

    private static boolean startsWithError(Row row) {
        return row.cell(0).matches("#(N/A|[A-Z/0]+[!?]|#+)") && row.numberCount() > 0;
    }

    private boolean startsWithName(Row row) {
        return !columns.isEmpty() && columns.get(0).key().equals("name") && row.numberCount() > 2;
    }

    private static boolean isHeader(List<Row> start, int at, Map<String, String> known) {
        return start.get(at).numberCount() == 0
                && knownCount(start.get(at), known) > 0
                && start.get(at).cells().size() > 1
                && start.stream()
                        .limit(at)
                        .noneMatch(row -> !row.isComment()
                                && row.numberCount() == start.get(at).cells().size());
    }

    private static long knownCount(Row row, Map<String, String> known) {
        return row.cells().stream()
                .map(cell -> Heading.of(0, cell, "", known).key())
                .filter(known::containsValue)
                .distinct()
                .count();
    }
}
