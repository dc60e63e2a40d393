package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A plane polygon, convex or not, whose corners turn anticlockwise about its normal. */
public record Facet(List<Vector3> corners, Flat plane, double area, Bounds bounds) {
    public static Facet of(List<Vector3> corners) {
        Vector3 twice = Vector3.ZERO;
        for (int k = 2; k < corners.size(); k++) {
            twice = twice.plus(corners.get(k - 1)
                    .minus(corners.get(0))
                    .cross(corners.get(k).minus(corners.get(0))));
        }
        return new Facet(
                List.copyOf(corners),
                new Flat(Flat.mean(corners), twice.norm() > 0 ? Flat.unit(twice) : Vector3.unit(2)),
                twice.norm() / 2,
                Bounds.of(corners));
    }

    public List<Segment> edges() {
        return IntStream.range(0, corners.size())
                .mapToObj(k -> new Segment(corner(k), corner(k + 1)))
                .toList();
    }

    /** Tells whether a point's projection on the plane lies inside. */
    public boolean covers(Vector3 point) {
        Vector3 across = Flat.unit(plane.normal().cross(corner(1).minus(corner(0))));
        Vector3 along = across.cross(plane.normal());
        boolean inside = false;
        for (int k = 0; k < corners.size(); k++) {
            Vector3 from = corner(k).minus(point);
            Vector3 to = corner(k + 1).minus(point);
            double before = from.dot(across);
            double after = to.dot(across);
            if ((before > 0) != (after > 0)
                    && from.plus(to.minus(from).times(before / (before - after)))
                                    .dot(along)
                            > 0) {
                inside = !inside;
            }
        }
        return inside;
    }

    public Vector3 nearest(Vector3 point) {
        return covers(point)
                ? plane.project(point)
                : edges().stream()
                        .map(edge -> edge.nearest(point))
                        .min(Comparator.comparingDouble(on -> on.minus(point).norm()))
                        .orElseThrow();
    }

    public double distance(Vector3 point) {
        return nearest(point).minus(point).norm();
    }

    /** Tells whether a point is within some distance. */
    public boolean isNear(Vector3 point, double reach) {
        return bounds.holds(point, reach) && plane.distance(point) <= reach && distance(point) <= reach;
    }

    /** Tells whether a segment passes through. */
    public boolean isPierced(Segment segment) {
        double before = plane.height(segment.from());
        double after = plane.height(segment.to());
        return before * after < 0 && covers(segment.at(before / (before - after)));
    }

    /** Returns a place at which the outline crosses itself. */
    public Optional<Vector3> crossing() {
        List<Segment> edges = edges();
        Vector3 normal = Flat.through(corners).normal();
        for (int k = 0; k < edges.size(); k++) {
            for (Segment other : edges.subList(0, Math.max(0, k - 1))) {
                Flat wall = edges.get(k).wall(normal);
                double before = wall.height(other.from());
                double after = wall.height(other.to());
                double least = 1e-9 * other.length();
                if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > least) {
                    Vector3 at = other.at(before / (before - after));
                    if (edges.get(k).nearest(at).minus(at).norm() < least) {
                        return Optional.of(at);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the parts below a plane. Corners within the tolerance count as on it. */
    public List<Facet> below(Flat side, double tolerance) {
        double[] heights = corners.stream()
                .mapToDouble(side::height)
                .map(height -> Math.abs(height) <= tolerance ? 0 : height)
                .toArray();
        if (Arrays.stream(heights).noneMatch(height -> height < 0)) {
            return List.of();
        }
        if (Arrays.stream(heights).noneMatch(height -> height > 0)) {
            return List.of(this);
        }
        int count = heights.length;
        if (IntStream.range(0, count)
                        .filter(k -> (heights[k] < 0) != (heights[(k + 1) % count] < 0))
                        .count()
                > 2) {
            return triangles().stream()
                    .flatMap(triangle -> triangle.below(side, tolerance).stream())
                    .toList();
        }
        List<Vector3> kept = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double next = heights[(k + 1) % count];
            if (heights[k] < 0 || (heights[k] == 0 && (next < 0 || heights[(k + count - 1) % count] < 0))) {
                kept.add(corner(k));
            }
            // From the lower end, so that the facets on both sides of an edge get the very same point.
            if (heights[k] * next < 0) {
                Segment edge =
                        heights[k] < 0 ? new Segment(corner(k), corner(k + 1)) : new Segment(corner(k + 1), corner(k));
                kept.add(side.project(edge.at(Math.min(heights[k], next) / -Math.abs(heights[k] - next))));
            }
        }
        return List.of(of(kept));
    }

    /** Cuts off ears, each time the one with the shortest base. */
    public List<Facet> triangles() {
        List<Vector3> left = new ArrayList<>(corners);
        List<Facet> triangles = new ArrayList<>();
        while (left.size() > 3) {
            IntFunction<Facet> ear = k -> of(List.of(
                    left.get((k + left.size() - 1) % left.size()), left.get(k), left.get((k + 1) % left.size())));
            int tip = IntStream.range(0, left.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            k -> ear.apply(k).edges().get(2).length()))
                    .filter(k -> isEar(ear.apply(k), left))
                    .findFirst()
                    .orElse(0);
            triangles.add(ear.apply(tip));
            left.remove(tip);
        }
        triangles.add(of(left));
        return triangles;
    }

    private boolean isEar(Facet ear, List<Vector3> left) {
        double size = ear.bounds.diagonal();
        return ear.area > 1e-9 * size * size
                && ear.plane.normal().dot(plane.normal()) > 0
                && left.stream().noneMatch(corner -> !ear.corners.contains(corner) && ear.isNear(corner, 1e-9 * size));
    }

    private Vector3 corner(int k) {
        return corners.get(k % corners.size());
    }
}
