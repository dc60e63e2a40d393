package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Thins a triangulated surface by collapsing its short edges onto one of their ends, so that every corner that is left is one of the data's.
 * The error is that of Garland and Heckbert (1997), taken as a mean square, and the rim has one of its own.
 */
public final class Decimation {
    /** Twice the area over the square of the longest edge. A collapse may not make a triangle worse than this. */
    private static final double FAIR_SHAPE = 0.25;

    private final List<Vector3> points;
    private final List<Set<int[]>> around = new ArrayList<>();
    private final Quadric[] surface;
    private final Quadric[] rim;

    /** Takes triangles. */
    public Decimation(Patchwork given) {
        points = given.corners();
        Map<Vector3, Integer> numbers = new HashMap<>();
        points.forEach(point -> {
            numbers.put(point, around.size());
            around.add(new LinkedHashSet<>());
        });
        surface = Stream.generate(Quadric::new).limit(points.size()).toArray(Quadric[]::new);
        rim = Stream.generate(Quadric::new).limit(points.size()).toArray(Quadric[]::new);
        for (Facet facet : given.facets()) {
            int[] triangle = facet.corners().stream()
                    .mapToInt(corner -> numbers.getOrDefault(corner, 0))
                    .toArray();
            for (int corner : triangle) {
                around.get(corner).add(triangle);
                surface[corner].add(facet.plane(), facet.area());
            }
        }
        given.rim()
                .forEach((edge, facet) -> Stream.of(edge.from(), edge.to())
                        .forEach(end -> rim[numbers.getOrDefault(end, 0)].add(
                                edge.wall(facet.plane().normal()), edge.length())));
    }

    /** Collapses edges below a length while the error stays below a tolerance. It can be called again with looser ones. */
    public Patchwork thin(double length, double tolerance, Monitor monitor) {
        for (boolean changed = true; changed; ) {
            changed = false;
            BitSet touched = new BitSet();
            List<int[]> edges = IntStream.range(0, points.size())
                    .boxed()
                    .flatMap(from -> neighbours(from).stream().map(to -> new int[] {from, to}))
                    .filter(edge -> length(edge) < length)
                    .sorted(Comparator.comparingDouble(this::length))
                    .toList();
            for (int[] edge : edges) {
                monitor.checkCancelled();
                if (!touched.get(edge[0]) && !touched.get(edge[1]) && mayCollapse(edge[0], edge[1], tolerance)) {
                    collapse(edge[0], edge[1]);
                    touched.set(edge[0]);
                    touched.set(edge[1]);
                    changed = true;
                }
            }
        }
        return new Patchwork(around.stream()
                .flatMap(Set::stream)
                .distinct()
                .map(triangle ->
                        Facet.of(Arrays.stream(triangle).mapToObj(points::get).toList()))
                .toList());
    }

    private boolean mayCollapse(int from, int to, double tolerance) {
        long shared =
                around.get(from).stream().filter(triangle -> has(triangle, to)).count();
        boolean onRim = rim[from].weight > 0;
        if (shared != (onRim ? 1 : 2)
                || Math.max(
                                surface[from].error(surface[to], points.get(to)),
                                onRim ? rim[from].error(rim[to], points.get(to)) : 0)
                        > tolerance * tolerance) {
            return false;
        }
        Set<Integer> common = neighbours(from);
        if (around.get(from).size() + (onRim ? 1 : 0) != common.size()
                || around.get(from).size() + around.get(to).size() <= 2) {
            return false;
        }
        common.retainAll(neighbours(to));
        double least = Math.min(
                FAIR_SHAPE,
                around.get(from).stream()
                        .mapToDouble(triangle -> shape(triangle, from, from).norm())
                        .min()
                        .orElse(0));
        return common.size() == shared
                && around.get(from).stream()
                        .filter(triangle -> !has(triangle, to))
                        .allMatch(triangle -> {
                            Vector3 after = shape(triangle, from, to);
                            return after.norm() >= least
                                    && after.dot(Flat.unit(shape(triangle, from, from))) > 0.7 * after.norm();
                        });
    }

    private void collapse(int from, int to) {
        for (int[] triangle : List.copyOf(around.get(from))) {
            if (has(triangle, to)) {
                Arrays.stream(triangle).forEach(corner -> around.get(corner).remove(triangle));
            } else {
                Arrays.setAll(triangle, k -> triangle[k] == from ? to : triangle[k]);
                around.get(to).add(triangle);
            }
        }
        around.get(from).clear();
        surface[to].add(surface[from]);
        rim[to].add(rim[from]);
    }

    /** Returns the normal times the measure of shape, with one corner replaced. */
    private Vector3 shape(int[] triangle, int from, int to) {
        Vector3[] at = Arrays.stream(triangle)
                .mapToObj(corner -> points.get(corner == from ? to : corner))
                .toArray(Vector3[]::new);
        double longest = Math.max(
                at[1].minus(at[0]).norm(),
                Math.max(at[2].minus(at[0]).norm(), at[2].minus(at[1]).norm()));
        return at[1].minus(at[0]).cross(at[2].minus(at[0])).times(1 / (longest * longest));
    }

    private Set<Integer> neighbours(int point) {
        Set<Integer> found = new TreeSet<>();
        around.get(point).forEach(triangle -> Arrays.stream(triangle).forEach(found::add));
        found.remove(point);
        return found;
    }

    private double length(int[] edge) {
        return points.get(edge[0]).minus(points.get(edge[1])).norm();
    }

    private static boolean has(int[] triangle, int point) {
        return triangle[0] == point || triangle[1] == point || triangle[2] == point;
    }

    /** A weighted sum of squared distances from planes. */
    private static final class Quadric {
        private final double[] entries = new double[16];
        double weight;

        void add(Flat plane, double amount) {
            double[] row = {
                plane.normal().x(), plane.normal().y(), plane.normal().z(), plane.height(Vector3.ZERO)
            };
            Arrays.setAll(entries, k -> entries[k] + amount * row[k / 4] * row[k % 4]);
            weight += amount;
        }

        void add(Quadric other) {
            Arrays.setAll(entries, k -> entries[k] + other.entries[k]);
            weight += other.weight;
        }

        double error(Quadric other, Vector3 point) {
            double[] row = {point.x(), point.y(), point.z(), 1};
            double sum = 0;
            for (int k = 0; k < entries.length; k++) {
                sum += (entries[k] + other.entries[k]) * row[k / 4] * row[k % 4];
            }
            return sum / (weight + other.weight);
        }
    }
}
