package ddr.contact.shell.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text in columns. A column of numbers is aligned right, any other left. */
public final class Table {
    private static final Pattern NUMERIC = Pattern.compile("|-|[+-]?\\d.*|NaN");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<List<String>> rows = new ArrayList<>();
    private final int headings;

    /** Starts a table; with no headings it has no heading row. */
    public Table(String... heading) {
        headings = heading.length == 0 ? 0 : 1;
        if (headings > 0) {
            rows.add(List.of(heading));
        }
    }

    public Table row(Object... cells) {
        return row(Arrays.asList(cells));
    }

    public Table row(List<?> cells) {
        rows.add(cells.stream()
                .map(cell -> CONTROL.matcher(cell.toString()).replaceAll("?"))
                .toList());
        return this;
    }

    /** Returns the lines, each ended by a line feed. */
    @Override
    public String toString() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        for (int column = 0; column < columns; column++) {
            appendColumn(column, lines);
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private void appendColumn(int column, List<StringBuilder> lines) {
        List<String> cells = rows.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
        int width = cells.stream().mapToInt(Table::width).max().orElse(0);
        boolean right = headings > 0 && cells.stream().skip(headings).allMatch(NUMERIC.asMatchPredicate());
        for (int k = 0; k < cells.size(); k++) {
            String cell = cells.get(k);
            String padding = " ".repeat(width - width(cell));
            lines.get(k).append(right ? padding + cell : cell + padding).append("  ");
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
