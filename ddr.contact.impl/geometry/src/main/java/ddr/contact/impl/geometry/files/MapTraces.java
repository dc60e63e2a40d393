package ddr.contact.impl.geometry.files;

import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Patchwork;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the lines of a GeoJSON file, and carries each down at its dip, to the right of its direction. */
record MapTraces(Bounds box, Consumer<String> warnings) {
    /** As a share of the fault's height: points that leave a straight line by less are dropped. */
    private static final double STRAIGHT = 2e-3;

    List<GivenSurface> read(String text) {
        JsonTree root = JsonTree.parse(text);
        List<JsonTree> features =
                root.members().containsKey("features") ? root.get("features").items() : List.of(root);
        List<GivenSurface> surfaces = new ArrayList<>();
        for (int k = 0; k < features.size(); k++) {
            JsonTree feature = features.get(k);
            JsonTree geometry = feature.get("geometry");
            String type = Words.fold(geometry.get("type").text());
            if (!type.matches("(multi)?linestring")) {
                throw feature.mistake("This feature is no line. Keep the faults' traces alone in the file.");
            }
            String name = feature.get("properties").get("name").text();
            String label = name.isEmpty() ? Integer.toString(k + 1) : name;
            for (JsonTree line : type.startsWith("multi")
                    ? geometry.get("coordinates").items()
                    : List.of(geometry.get("coordinates"))) {
                surfaces.add(GivenSurface.of(label, wall(line, feature.get("properties"), label)));
            }
        }
        return surfaces;
    }

    private List<List<Vector3>> wall(JsonTree line, JsonTree properties, String label) {
        double dip = number(properties, "dip", Double.NaN);
        double top = number(properties, "top", box.max().z());
        double bottom = number(properties, "bottom", box.min().z());
        if (!(dip > 0 && dip <= 90)) {
            throw properties.mistake(
                    "This trace needs the property dip, above 0 and up to 90 degrees. It dips to the right of its direction.");
        }
        if (!(bottom < top)) {
            throw properties.mistake("bottom is not below top. Both are values of z, which points up.");
        }
        if (properties.get("top").text().isEmpty()
                || properties.get("bottom").text().isEmpty()) {
            warnings.accept("A trace without top or bottom reaches that of the box.");
        }
        List<Vector3> upper = trace(line, top, STRAIGHT * (top - bottom));
        double run = (top - bottom) / Math.tan(Math.toRadians(dip));
        Vector3 down = new Vector3(0, 0, bottom - top);
        List<Vector3> mitred = IntStream.range(0, upper.size())
                .mapToObj(k -> upper.get(k).plus(mitre(upper, k).times(run)).plus(down))
                .toList();
        boolean folds = IntStream.range(1, upper.size())
                .anyMatch(k -> !(mitred.get(k)
                                .minus(mitred.get(k - 1))
                                .dot(upper.get(k).minus(upper.get(k - 1)))
                        > 0));
        if (folds) {
            warnings.accept(
                    "The trace " + Words.quote(label)
                            + " bends too sharply to keep its dip everywhere, so it is carried down across the line between its ends.");
        }
        Vector3 shift =
                right(upper.get(0), upper.get(upper.size() - 1)).times(run).plus(down);
        List<Vector3> lower = folds ? upper.stream().map(shift::plus).toList() : mitred;
        return IntStream.range(1, upper.size())
                .mapToObj(k -> List.of(upper.get(k - 1), upper.get(k), lower.get(k), lower.get(k - 1)))
                .toList();
    }

    private List<Vector3> trace(JsonTree line, double top, double tolerance) {
        List<Vector3> points = line.items().stream()
                .map(point -> {
                    if (point.items().size() < 2) {
                        throw point.mistake("A point needs x and y.");
                    }
                    return new Vector3(
                            Numerals.real(point.items().get(0).text(), point.line()),
                            Numerals.real(point.items().get(1).text(), point.line()),
                            top);
                })
                .toList();
        Bounds extent = Bounds.of(points);
        if (extent.diagonal() == 0) {
            throw line.mistake("This trace has no length. Remove it.");
        }
        boolean couldBeDegrees =
                points.stream().allMatch(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90);
        if (couldBeDegrees && extent.diagonal() < 5 && extent.diagonal() < 2e-3 * box.diagonal()) {
            throw line.mistake(
                    "These look like degrees of longitude and latitude. Project the map to the coordinates of the box, for example with ogr2ogr -t_srs EPSG:32632.");
        }
        List<Vector3> kept = new ArrayList<>();
        Patchwork.simplify(points, Math.min(tolerance, STRAIGHT * extent.diagonal()), kept);
        kept.add(points.get(points.size() - 1));
        return kept;
    }

    /** Returns the shift that moves both stretches at a point one unit to their right. */
    private static Vector3 mitre(List<Vector3> line, int k) {
        Vector3 before = right(line.get(Math.max(0, k - 1)), line.get(Math.max(1, k)));
        Vector3 after = k + 1 < line.size() ? right(line.get(k), line.get(k + 1)) : before;
        return before.plus(after).times(1 / (1 + before.dot(after)));
    }

    private static Vector3 right(Vector3 from, Vector3 to) {
        return Flat.unit(to.minus(from).cross(Vector3.unit(2)));
    }

    private static double number(JsonTree properties, String key, double otherwise) {
        JsonTree value = properties.get(key);
        return value.text().isEmpty() ? otherwise : Numerals.real(value.text(), value.line());
    }
}
