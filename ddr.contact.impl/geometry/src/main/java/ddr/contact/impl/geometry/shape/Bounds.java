package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A box along the axes. */
public record Bounds(Vector3 min, Vector3 max) {
    /** Returns the least box around some points. */
    public static Bounds of(Collection<Vector3> points) {
        double[] low = new double[3];
        double[] high = new double[3];
        Arrays.setAll(
                low,
                axis -> points.stream()
                        .mapToDouble(point -> point.get(axis))
                        .min()
                        .orElse(0));
        Arrays.setAll(
                high,
                axis -> points.stream()
                        .mapToDouble(point -> point.get(axis))
                        .max()
                        .orElse(0));
        return new Bounds(Vector3.of(low, 0), Vector3.of(high, 0));
    }

    public double diagonal() {
        return max.minus(min).norm();
    }

    public boolean holds(Vector3 point, double margin) {
        return meets(new Bounds(point, point), margin);
    }

    public boolean meets(Bounds other, double margin) {
        return min.x() <= other.max.x() + margin
                && other.min.x() <= max.x() + margin
                && min.y() <= other.max.y() + margin
                && other.min.y() <= max.y() + margin
                && min.z() <= other.max.z() + margin
                && other.min.z() <= max.z() + margin;
    }

    /** Returns west, east, south, north, bottom and top, with their normals outward. */
    public List<Flat> sides() {
        return IntStream.range(0, 6)
                .mapToObj(side -> new Flat(
                        side % 2 == 0 ? min : max, Vector3.unit(side / 2).times(side % 2 == 0 ? -1 : 1)))
                .toList();
    }
}
