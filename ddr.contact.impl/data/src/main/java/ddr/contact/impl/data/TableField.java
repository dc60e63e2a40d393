package ddr.contact.impl.data;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.DataField;
import ddr.contact.impl.text.Numerals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out what a table holds: a schedule, a log, a grid or scattered points, at one time or several. */
final class TableField {
    private final SampleTable table;
    private final Monitor monitor;
    private final int[] axes;

    /** Times often share their points, and then the search tree too. */
    private @Nullable PointCloud lastCloud;

    TableField(SampleTable table, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
        axes = IntStream.range(0, 3).filter(table::has).toArray();
    }

    DataField read(OptionalDouble outside) {
        int[] all = IntStream.range(0, table.lines.length).toArray();
        long checksum = Arrays.stream(table.columns)
                .mapToLong(column -> Series.checksum(0, column))
                .reduce(0, (a, b) -> 31 * a + b);
        if (!table.has(SampleTable.TIME)) {
            return new Series(Optional.empty(), List.of(snapshot(all)), false, outside, checksum);
        }
        if (axes.length == 0) {
            int[] rows = along(SampleTable.TIME, all);
            List<Snapshot> values = Arrays.stream(pick(SampleTable.VALUE, rows))
                    .<Snapshot>mapToObj(value -> point -> new Snapshot.Reading(value, 0))
                    .toList();
            return new Series(Optional.of(new Axis(pick(SampleTable.TIME, rows))), values, true, outside, checksum);
        }
        Axis times = distinct(SampleTable.TIME, all);
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(times.size()).toList();
        Arrays.stream(all)
                .forEach(row -> rows.get(times.ceiling(table.columns[SampleTable.TIME][row]))
                        .add(row));
        return new Series(
                Optional.of(times),
                rows.stream().map(some -> snapshot(some.build().toArray())).toList(),
                false,
                outside,
                checksum);
    }

    private Snapshot snapshot(int[] rows) {
        monitor.checkCancelled();
        if (axes.length == 1) {
            int[] sorted = along(axes[0], rows);
            return new RegularGrid(perAxis(axis -> new Axis(pick(axis, sorted))), pick(SampleTable.VALUE, sorted));
        }
        int[] unique = withoutRepeats(rows);
        List<Optional<Axis>> lines = perAxis(axis -> distinct(axis, unique));
        if (lines.stream().flatMap(Optional::stream).mapToDouble(Axis::size).reduce(1, (a, b) -> a * b)
                == unique.length) {
            double[] values = new double[unique.length];
            for (int row : unique) {
                int place = 0;
                for (int axis : axes) {
                    Axis line = lines.get(axis).orElseThrow();
                    place = place * line.size() + line.ceiling(table.columns[axis][row]);
                }
                values[place] = table.columns[SampleTable.VALUE][row];
            }
            return new RegularGrid(lines, values);
        }
        double[] points = new double[3 * unique.length];
        Arrays.setAll(points, k -> table.has(k % 3) ? table.columns[k % 3][unique[k / 3]] : 0);
        lastCloud = lastCloud != null && Arrays.equals(points, lastCloud.points)
                ? lastCloud
                : new PointCloud(points, monitor);
        Snapshot scattered = new ScatteredValues(lastCloud, pick(SampleTable.VALUE, unique));
        Vector3 used = new Vector3(table.has(0) ? 1 : 0, table.has(1) ? 1 : 0, table.has(2) ? 1 : 0);
        return point -> scattered.at(new Vector3(used.x() * point.x(), used.y() * point.y(), used.z() * point.z()));
    }

    /** Sorts rows along one column. Only if they were in order can two at one place be told to be a jump, and which way. */
    private int[] along(int column, int[] rows) {
        double[] places = pick(column, rows);
        if (IntStream.range(1, rows.length).allMatch(k -> places[k] >= places[k - 1])
                && places[0] < places[rows.length - 1]) {
            return withoutTriples(column, rows);
        }
        if (IntStream.range(1, rows.length).allMatch(k -> places[k] <= places[k - 1])
                && places[0] > places[rows.length - 1]) {
            return withoutTriples(
                    column,
                    IntStream.range(0, rows.length)
                            .map(k -> rows[rows.length - 1 - k])
                            .toArray());
        }
        return Arrays.stream(withoutRepeats(rows))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> table.columns[column][row]))
                .mapToInt(row -> row)
                .toArray();
    }

    private int[] withoutTriples(int column, int[] rows) {
        for (int k = 2; k < rows.length; k++) {
            if (table.columns[column][rows[k]] == table.columns[column][rows[k - 2]]) {
                withoutRepeats(Arrays.copyOfRange(rows, k - 2, k + 1));
            }
        }
        return rows;
    }

    private int[] withoutRepeats(int[] rows) {
        Map<Event, Integer> seen = new HashMap<>();
        return Arrays.stream(rows)
                .filter(row -> {
                    Integer first = seen.putIfAbsent(
                            new Event(at(0, row), at(1, row), at(2, row), at(SampleTable.TIME, row)), row);
                    if (first != null && at(SampleTable.VALUE, first) != at(SampleTable.VALUE, row)) {
                        throw Numerals.mistake(
                                table.lines[row],
                                "This row and line " + table.lines[first]
                                        + " give different values for one place and time. Remove one, or name the column that tells them apart x, y, z or t.");
                    }
                    return first == null;
                })
                .toArray();
    }

    private List<Optional<Axis>> perAxis(IntFunction<Axis> make) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> table.has(axis) ? Optional.of(make.apply(axis)) : Optional.<Axis>empty())
                .toList();
    }

    private Axis distinct(int column, int[] rows) {
        double[] sorted = pick(column, rows);
        Arrays.sort(sorted);
        return new Axis(IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .mapToDouble(k -> sorted[k])
                .toArray());
    }

    private double[] pick(int column, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> table.columns[column][row])
                .toArray();
    }

    private double at(int column, int row) {
        return table.has(column) ? table.columns[column][row] : 0;
    }

    /** A record's own hash would put the points of a grid in few buckets. */
    private record Event(double x, double y, double z, double t) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Event key && x == key.x && y == key.y && z == key.z && t == key.t;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(Series.checksum(0, new double[] {x, y, z, t}));
        }
    }
}
