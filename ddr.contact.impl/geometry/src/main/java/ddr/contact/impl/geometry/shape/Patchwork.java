package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A surface of facets that share their corners. */
public record Patchwork(List<Facet> facets) {
    public double area() {
        return facets.stream().mapToDouble(Facet::area).sum();
    }

    public List<Vector3> corners() {
        return facets.stream()
                .flatMap(facet -> facet.corners().stream())
                .distinct()
                .toList();
    }

    public Bounds bounds() {
        return Bounds.of(facets.stream()
                .flatMap(facet -> Stream.of(facet.bounds().min(), facet.bounds().max()))
                .toList());
    }

    /** Returns the edges that belong to one facet alone, each with that facet. */
    public Map<Segment, Facet> rim() {
        Map<Segment, Facet> rim = new LinkedHashMap<>();
        for (Facet facet : facets) {
            for (Segment edge : facet.edges()) {
                if (rim.remove(edge.reversed()) == null && rim.remove(edge) == null) {
                    rim.put(edge, facet);
                }
            }
        }
        return rim;
    }

    /** Returns twice the area over the length of the rim: the radius of a disc, the width of a long strip. */
    public double radius() {
        return Math.min(
                Math.sqrt(area()),
                2
                        * area()
                        / rim().keySet().stream().mapToDouble(Segment::length).sum());
    }

    public boolean isNear(Vector3 point, double reach) {
        return facets.stream().anyMatch(facet -> facet.isNear(point, reach));
    }

    public double distance(Vector3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (Facet facet : facets) {
            least = facet.bounds().holds(point, least) ? Math.min(least, facet.distance(point)) : least;
        }
        return least;
    }

    /** Moves the corners, and drops edges and facets that shrink to nothing. */
    public Patchwork moved(UnaryOperator<Vector3> move) {
        return new Patchwork(facets.stream()
                .map(facet -> facet.corners().stream()
                        .map(corner -> move.apply(corner).plus(Vector3.ZERO))
                        .distinct()
                        .toList())
                .filter(corners -> corners.size() > 2)
                .map(Facet::of)
                .filter(facet -> facet.area() > 0)
                .toList());
    }

    /** Returns what lies strictly inside a box. */
    public Patchwork clipped(Bounds box) {
        Stream<Facet> kept = facets.stream();
        for (Flat side : box.sides()) {
            kept = kept.flatMap(facet -> facet.below(side, 1e-12 * box.diagonal()).stream());
        }
        return new Patchwork(kept.toList());
    }

    /** Returns the one polygon that this is, if it is plane within a tolerance and has one rim. Corners on straight stretches are dropped. */
    public Optional<Facet> asPolygon(double tolerance) {
        Flat plane = Flat.through(corners());
        Map<Vector3, List<Vector3>> next = new LinkedHashMap<>();
        if (corners().stream().anyMatch(corner -> plane.distance(corner) > tolerance)) {
            return Optional.empty();
        }
        rim().keySet()
                .forEach(edge -> Stream.of(edge, edge.reversed())
                        .forEach(way -> next.computeIfAbsent(way.from(), unused -> new ArrayList<>())
                                .add(way.to())));
        if (next.isEmpty() || next.values().stream().anyMatch(ways -> ways.size() != 2)) {
            return Optional.empty();
        }
        List<Vector3> loop = new ArrayList<>();
        Set<Vector3> met = new HashSet<>();
        for (Optional<Vector3> at = next.keySet().stream().findFirst(); at.isPresent(); ) {
            loop.add(plane.project(at.get()));
            met.add(at.get());
            at = next.getOrDefault(at.get(), List.of()).stream()
                    .filter(other -> !met.contains(other))
                    .findFirst();
        }
        return loop.size() < next.size() ? Optional.empty() : Optional.of(Facet.of(straightened(loop, tolerance)));
    }

    private static List<Vector3> straightened(List<Vector3> loop, double tolerance) {
        Vector3 centre = Flat.mean(loop);
        Collections.rotate(
                loop,
                -loop.indexOf(Collections.max(
                        loop,
                        Comparator.comparingDouble(
                                corner -> corner.minus(centre).norm()))));
        loop.add(loop.get(0));
        List<Vector3> kept = new ArrayList<>();
        simplify(loop, tolerance, kept);
        return kept.size() > 2 ? kept : loop.subList(1, loop.size());
    }

    /** Adds the points that a line needs to stay within a tolerance, but for its last (Douglas and Peucker, 1973). */
    public static void simplify(List<Vector3> line, double tolerance, List<Vector3> kept) {
        Segment chord = new Segment(line.get(0), line.get(line.size() - 1));
        IntToDoubleFunction offset =
                k -> chord.nearest(line.get(k)).minus(line.get(k)).norm();
        int farthest = IntStream.range(1, line.size() - 1)
                .boxed()
                .max(Comparator.comparingDouble(offset::applyAsDouble))
                .orElse(0);
        if (offset.applyAsDouble(farthest) <= tolerance) {
            kept.add(line.get(0));
        } else {
            simplify(line.subList(0, farthest + 1), tolerance, kept);
            simplify(line.subList(farthest, line.size()), tolerance, kept);
        }
    }
}
