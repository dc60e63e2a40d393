package ddr.contact.impl.data;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.text.Words;
import ddr.contact.impl.text.table.Heading;
import ddr.contact.impl.text.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The columns of a table that make a field: any of x, y, z and t, and one value. */
final class SampleTable {
    static final int TIME = 3;
    static final int VALUE = 4;

    private static final List<String> COORDINATES = List.of("x", "y", "z", "t");
    private static final Map<String, String> NAMES = Map.of(
            "x",
            "x",
            "easting",
            "x",
            "y",
            "y",
            "northing",
            "y",
            "z",
            "z",
            "elevation",
            "z",
            "t",
            "t",
            "time",
            "t",
            "depth",
            "depth");

    /** By x, y, z, t and the value; empty where the table has no such column. */
    final double[][] columns = new double[VALUE + 1][0];

    final int[] lines;

    SampleTable(byte[] bytes, Optional<String> value, Monitor monitor) {
        Sheet sheet = Sheet.of(bytes, NAMES);
        List<Optional<Heading>> found =
                new ArrayList<>(COORDINATES.stream().map(sheet::column).toList());
        if (found.get(2).isEmpty()
                && sheet.columns().stream()
                        .anyMatch(column -> column.key().matches(".*depth.*|md|tvd.*")
                                && value.filter(name -> Heading.keyOf(name).equals(column.key()))
                                        .isEmpty())) {
            throw sheet.mistake(
                    "The table gives depths, whose datum is unknown. Add a column z, which points up as in the model.");
        }
        if (found.stream().allMatch(Optional::isEmpty)) {
            throw new InputException(
                    "No header was found. The table needs a row that names its columns: any of x, y, z and t, and the value.");
        }
        sheet.checkLengths(
                found.subList(0, TIME).stream().flatMap(Optional::stream).toList(), monitor::warning);
        found.add(Optional.of(valueColumn(sheet, value)));
        List<Heading> wanted = found.stream().flatMap(Optional::stream).toList();
        List<DoubleStream.Builder> numbers =
                wanted.stream().map(column -> DoubleStream.builder()).toList();
        IntStream.Builder rows = IntStream.builder();
        sheet.read(wanted, monitor, (row, cells) -> {
            rows.add(row.line());
            // Adding zero turns -0 into 0.
            IntStream.range(0, cells.length).forEach(k -> numbers.get(k).add(cells[k] + 0.0));
        });
        lines = rows.build().toArray();
        if (lines.length == 0) {
            throw sheet.mistake("There are no rows below the header. Add the data.");
        }
        Arrays.setAll(
                columns,
                k -> found.get(k)
                        .map(column ->
                                numbers.get(wanted.indexOf(column)).build().toArray())
                        .orElse(new double[0]));
    }

    boolean has(int column) {
        return columns[column].length > 0;
    }

    private static Heading valueColumn(Sheet sheet, Optional<String> name) {
        List<Heading> others = sheet.columns().stream()
                .filter(column ->
                        !COORDINATES.contains(column.key()) && !column.text().isEmpty())
                .toList();
        List<Heading> exact = others.stream()
                .filter(column -> name.isEmpty()
                        ? others.size() == 1 || sheet.hasNumbers(column)
                        : Words.fold(column.text()).equals(Words.fold(name.get())))
                .toList();
        List<Heading> fitting = !exact.isEmpty() || name.isEmpty()
                ? exact
                : others.stream()
                        .filter(column -> column.key().equals(Heading.keyOf(name.get())))
                        .toList();
        if (fitting.size() != 1) {
            List<String> headings = others.stream().map(Heading::text).toList();
            throw sheet.mistake(
                    others.isEmpty()
                            ? "The table has no column beside its coordinates. Add the values."
                            : name.map(typed -> "There is no one column " + Words.quote(typed) + ". ")
                                            .orElse("") + "Set value to one of " + Words.list(headings) + ".");
        }
        return fitting.get(0);
    }
}
