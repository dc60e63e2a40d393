package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.model.Key;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code [geometry]}. */
record GeometryTable(Parameters parameters, CaseFiles files, Vocabulary vocabulary) {
    private static final List<String> PLANE_KEYS =
            List.of("centre", "dip", "dip_direction", "strike", "radius", "length", "width");

    /** Returns nothing if it has a mistake. */
    Optional<Geometry> read(Value value) {
        int before = value.mistakes().count();
        CheckedTable table = new CheckedTable(value, vocabulary.keys(Section.GEOMETRY));
        Vector3 min = point(table.require(
                "min", "The geometry lacks min, the lower corner of its box, as in [-1000, -1000, -4000]."));
        Vector3 max = point(table.require(
                "max", "The geometry lacks max, the upper corner of its box, as in [1000, 1000, -2000]."));
        Optional<Geometry> geometry = value.mistakes().count() > before
                ? Optional.empty()
                : table.get("max").flatMap(corner -> corner.attempt(() -> Geometry.box(min, max)));
        for (Value item : table.tables("layers")) {
            CheckedTable layer = new CheckedTable(item, Section.LAYER.with(List.of()));
            Optional<String> name = name(layer, "layer");
            Optional<Double> top = layer.require("top", "This layer lacks top, the z at which it starts.")
                    .flatMap(parameters::number);
            geometry = geometry.flatMap(above ->
                    name.flatMap(known -> top.flatMap(level -> item.attempt(() -> above.withLayer(known, level)))));
        }
        OptionalDouble size = positive(table, "size");
        Set<String> names = new HashSet<>();
        for (Value item : table.tables("surface")) {
            CheckedTable surface = new CheckedTable(item, vocabulary.keys(Section.SURFACE));
            Optional<String> name = name(surface, "surface");
            name.filter(known -> !names.add(Words.fold(known)))
                    .ifPresent(known ->
                            item.mistake("There is a surface " + Words.quote(known) + " already; rename this one."));
            OptionalDouble own = positive(surface, "size");
            Optional<Geometry.Shape> shape = shape(surface);
            geometry = geometry.flatMap(known -> name.flatMap(called -> shape.map(
                    form -> known.withSurface(new Geometry.Surface(called, form, own.isPresent() ? own : size)))));
        }
        return geometry.filter(unused -> value.mistakes().count() == before);
    }

    private Optional<Geometry.Shape> shape(CheckedTable table) {
        String oneShape = "a surface has one shape. Remove one.";
        table.conflict("file", "polygon", oneShape);
        for (String other : List.of("file", "polygon")) {
            PLANE_KEYS.stream().filter(table::has).findFirst().ifPresent(key -> table.conflict(other, key, oneShape));
        }
        if (table.has("file")) {
            return table.get("file")
                    .flatMap(given -> files.find(given, "surface"))
                    .map(Geometry.SurfaceFile::new);
        }
        if (table.has("polygon")) {
            return table.get("polygon").flatMap(this::outline);
        }
        table.conflict("dip_direction", "strike", "the dip direction is the strike plus 90. Remove one.");
        table.conflict(
                "radius",
                table.has("length") ? "length" : "width",
                "give a radius for a disc, or length and width for a rectangle.");
        List<String> missing = Stream.of(
                        "centre",
                        "dip",
                        table.has("strike") ? "strike" : "dip_direction",
                        table.has("length") || table.has("width") ? "length" : "radius",
                        table.has("length") ? "width" : "dip")
                .distinct()
                .filter(key -> !table.has(key))
                .toList();
        if (!missing.isEmpty()) {
            table.self()
                    .mistake(
                            "This surface lacks " + String.join(", ", missing)
                                    + ". Give centre, dip, dip_direction or strike, and radius or length and width; or else polygon or file.");
        }
        Vector3 centre = point(table.get("centre"));
        double dip = table.get("dip").flatMap(parameters::number).orElse(0.0);
        if (dip < 0 || dip > 90) {
            table.get("dip").ifPresent(given -> given.refuse("0 to 90 degrees from the horizontal"));
        }
        double direction = table.get("strike")
                .flatMap(parameters::number)
                .map(strike -> strike + 90)
                .or(() -> table.get("dip_direction").flatMap(parameters::number))
                .orElse(0.0);
        return Optional.of(
                table.has("radius")
                        ? new Geometry.Disc(
                                centre,
                                dip,
                                direction,
                                positive(table, "radius").orElse(1))
                        : new Geometry.Rectangle(
                                centre,
                                dip,
                                direction,
                                positive(table, "length").orElse(1),
                                positive(table, "width").orElse(1)));
    }

    private Optional<Geometry.Shape> outline(Value polygon) {
        if (polygon.items().size() < 3
                || polygon.items().stream().anyMatch(item -> !item.isList() && !item.isTable())) {
            polygon.refuse("at least three points, as in [[0, 0, -10], [50, 0, -10], [50, 0, -60]]");
            return Optional.empty();
        }
        return Optional.of(new Geometry.Outline(polygon.items().stream()
                .map(item -> Settings.vector(item, parameters))
                .toList()));
    }

    private Vector3 point(Optional<Value> value) {
        return value.map(given -> Settings.vector(given, parameters)).orElse(Vector3.ZERO);
    }

    private OptionalDouble positive(CheckedTable table, String key) {
        return table.get(key)
                .flatMap(given ->
                        parameters.number(given).filter(number -> Fields.inRange(given, number, Key.Range.POSITIVE)))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private static Optional<String> name(CheckedTable table, String kind) {
        return table.require("name", "This " + kind + " has no name; add one, for the key on to use.")
                .flatMap(given -> given.requireString(kind.equals("layer") ? "shale" : "fault"))
                .map(String::strip);
    }
}
