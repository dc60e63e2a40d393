package ddr.contact.impl.geometry.files;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.impl.text.Words;
import ddr.contact.impl.text.table.Heading;
import ddr.contact.impl.text.table.Row;
import ddr.contact.impl.text.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reads a table of discs and rectangles, which has a header, or of polygons, which has none. */
final class SurfaceTables {
    private static final List<String> NUMBERS =
            List.of("x", "y", "z", "dip", "dip_direction", "strike", "radius", "length", "width");
    private static final List<String> ANGLES = List.of("dip", "dip_direction", "strike");
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "easting",
            "x",
            "northing",
            "y",
            "elevation",
            "z",
            "dipdirection",
            "dip_direction",
            "dip_dir",
            "dip_direction",
            "dipdir",
            "dip_direction",
            "dip_azimuth",
            "dip_direction",
            "name",
            "name");
    private static final int BOX_NUMBERS = 6;

    private final Sheet sheet;
    private final Map<String, Heading> columns = new LinkedHashMap<>();
    private final List<GivenSurface> surfaces = new ArrayList<>();
    private int rows;

    private SurfaceTables(byte[] bytes) {
        Map<String, String> names = new HashMap<>(OTHER_NAMES);
        NUMBERS.forEach(key -> names.put(key, key));
        sheet = Sheet.of(bytes, names);
        NUMBERS.forEach(key -> sheet.column(key).ifPresent(column -> columns.put(key, column)));
    }

    static List<GivenSurface> read(byte[] bytes, Consumer<String> warnings, Monitor monitor) {
        SurfaceTables table = new SurfaceTables(bytes);
        if (table.sheet.columns().isEmpty()) {
            table.sheet.read(List.of(), monitor, table::addPolygon);
        } else {
            table.checkHeader(warnings);
            Optional<Heading> names = table.sheet.column("name");
            List<String> keys = List.copyOf(table.columns.keySet());
            table.sheet.read(
                    List.copyOf(table.columns.values()),
                    monitor,
                    (row, numbers) -> table.addShape(
                            row,
                            key -> numbers[keys.indexOf(key)],
                            names.map(column -> row.cell(column.index())).orElse("")));
        }
        return table.surfaces;
    }

    private void checkHeader(Consumer<String> warnings) {
        List<String> needed = new ArrayList<>(
                List.of("x", "y", "z", "dip", columns.containsKey("strike") ? "strike" : "dip_direction"));
        needed.addAll(
                columns.containsKey("length") || columns.containsKey("width")
                        ? List.of("length", "width")
                        : List.of("radius"));
        List<String> missing =
                needed.stream().filter(key -> !columns.containsKey(key)).toList();
        if (!missing.isEmpty()) {
            throw sheet.mistake(
                    "The header lacks " + String.join(", ", missing)
                            + ". It needs x, y, z, dip, dip_direction or strike, and radius or length and width; a table of polygons has no header.");
        }
        if (columns.containsKey("radius") && columns.containsKey("length")) {
            throw sheet.mistake("The header has both radius and length. Put discs and rectangles in a table each.");
        }
        for (Heading angle : columns.values()) {
            if (ANGLES.contains(angle.key()) && !angle.unit().matches("|deg.*|\u00b0|o")) {
                throw sheet.mistake("The angle " + Words.quote(angle.text()) + " is not in degrees. Convert it.");
            }
        }
        sheet.checkLengths(
                columns.values().stream()
                        .filter(column -> !ANGLES.contains(column.key()))
                        .toList(),
                warnings);
        List<String> unused = sheet.columns().stream()
                .filter(column ->
                        !columns.containsKey(column.key()) && !column.key().matches("name|"))
                .map(Heading::text)
                .toList();
        if (!unused.isEmpty()) {
            warnings.accept("These columns are not used: " + Words.list(unused) + ".");
        }
    }

    private void addShape(Row row, ToDoubleFunction<String> cell, String name) {
        if (Words.fold(name).matches("(grand )?total:?|sum|mean|average")) {
            throw row.mistake("This row sums up the others. Remove it, or rename the surface.");
        }
        double dip = cell.applyAsDouble("dip");
        if (dip < 0 || dip > 90) {
            throw row.mistake("dip is " + dip + "; give 0 to 90 degrees from the horizontal.");
        }
        double direction = columns.containsKey("dip_direction")
                ? cell.applyAsDouble("dip_direction")
                : cell.applyAsDouble("strike") + 90;
        if (columns.containsKey("strike")
                && Math.abs(Math.IEEEremainder(direction - 90 - cell.applyAsDouble("strike"), 360)) > 1) {
            throw row.mistake("dip_direction is not the strike plus 90. Correct it, or keep one of the two columns.");
        }
        for (String key : List.of("radius", "length", "width")) {
            if (columns.containsKey(key) && !(cell.applyAsDouble(key) > 0)) {
                throw row.mistake(key + " is " + cell.applyAsDouble(key) + "; give more than 0.");
            }
        }
        Vector3 centre = new Vector3(cell.applyAsDouble("x"), cell.applyAsDouble("y"), cell.applyAsDouble("z"));
        surfaces.add(GivenSurface.of(
                name.isEmpty() ? Integer.toString(surfaces.size() + 1) : name,
                columns.containsKey("radius")
                        ? new Geometry.Disc(centre, dip, direction, cell.applyAsDouble("radius"))
                        : new Geometry.Rectangle(
                                centre, dip, direction, cell.applyAsDouble("length"), cell.applyAsDouble("width"))));
    }

    private void addPolygon(Row row, double[] numbers) {
        if (rows++ == 0 && numbers.length == BOX_NUMBERS) {
            return;
        }
        if (numbers.length % 3 != 0 || numbers.length < 9) {
            throw row.mistake(
                    "The row has " + numbers.length
                            + " numbers, but a polygon has x, y and z for each of three corners or more. A table of discs needs a header.");
        }
        surfaces.add(GivenSurface.of(
                Integer.toString(surfaces.size() + 1),
                new Geometry.Outline(IntStream.range(0, numbers.length / 3)
                        .mapToObj(k -> Vector3.of(numbers, 3 * k))
                        .toList())));
    }
}
