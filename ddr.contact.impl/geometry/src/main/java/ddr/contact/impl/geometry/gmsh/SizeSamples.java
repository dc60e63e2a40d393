package ddr.contact.impl.geometry.gmsh;

import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.geometry.shape.Facet;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Segment;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.geometry.site.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points on the surfaces and their rims, about a cell apart, from which the cell size grows. */
final class SizeSamples {
    /** Sizes within this factor share a field, since each field costs a search for every vertex. */
    private static final double ALIKE = 1.2;

    private final NavigableMap<Double, List<Vector3>> bySize = new TreeMap<>();

    SizeSamples(Site site) {
        Stream.concat(
                        site.walls().stream().flatMap(wall -> Stream.of(wall.size(), wall.rimSize())),
                        site.foci().stream().map(points -> site.focusSize()))
                .sorted()
                .forEach(size -> {
                    if (bySize.isEmpty() || size > ALIKE * bySize.lastKey()) {
                        bySize.put(size, new ArrayList<>());
                    }
                });
        for (Wall wall : site.walls()) {
            wall.shape().facets().forEach(facet -> cover(facet, wall.size()));
            for (Segment edge : wall.shape().rim().keySet()) {
                boolean isCut = site.box().sides().stream()
                        .anyMatch(side ->
                                side.distance(edge.at(0.5)) < 1e-9 * site.box().diagonal());
                double size = isCut ? wall.size() : wall.rimSize();
                int count = (int) Math.ceil(edge.length() / size);
                IntStream.range(0, count).forEach(k -> add(edge.at((k + 0.5) / count), size));
            }
        }
        site.foci()
                .forEach(points -> follow(points, site.focusSize(), site.box().diagonal()));
        bySize.values().removeIf(List::isEmpty);
    }

    /** A line that is longer than the box is a mistake, which the solver will name. */
    private void follow(List<Vector3> points, double size, double longest) {
        add(points.get(0), size);
        for (int end = 1; end < points.size(); end++) {
            Segment line = new Segment(points.get(end - 1), points.get(end));
            int count = (int) Math.ceil(Math.min(longest, line.length()) / size);
            IntStream.rangeClosed(1, count).forEach(k -> add(line.at(k / (double) count), size));
        }
    }

    Map<Double, List<Vector3>> bySize() {
        return bySize;
    }

    private void cover(Facet facet, double size) {
        Segment longest = Collections.max(facet.edges(), Comparator.comparingDouble(Segment::length));
        Vector3 along = Flat.unit(longest.to().minus(longest.from()));
        Vector3 across = facet.plane().normal().cross(along);
        Vector3 middle = facet.plane().point();
        Bounds extent = Bounds.of(facet.corners().stream()
                .map(corner -> new Vector3(
                        corner.minus(middle).dot(along) / size,
                        corner.minus(middle).dot(across) / size,
                        0))
                .toList());
        for (long i = (long) extent.min().x(); i <= (long) extent.max().x(); i++) {
            for (long j = (long) extent.min().y(); j <= (long) extent.max().y(); j++) {
                Vector3 point = middle.plus(along.times((double) i * size)).plus(across.times((double) j * size));
                if (facet.covers(point)) {
                    add(point, size);
                }
            }
        }
    }

    private void add(Vector3 point, double size) {
        bySize.floorEntry(size).getValue().add(point);
    }
}
