package ddr.contact.impl.geometry.site;

import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Patchwork;
import ddr.contact.impl.geometry.shape.Segment;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.List;

/** A surface on its way to the mesh, in coordinates from the middle of the box. */
public final class Wall {
    private final String name;
    private final List<Overshoot> overshoots = new ArrayList<>();
    Patchwork shape;
    Bounds bounds;

    /** The radius of what lies in the box; see {@link Patchwork#radius}. */
    double radius;

    double size;
    double rimSize;

    /** Whether its outline only stands for a circle. */
    boolean round;

    Wall(String name, Patchwork shape) {
        this.name = name;
        this.shape = shape;
        bounds = shape.bounds();
    }

    /** Where it was made to pass through a curved surface that it ends on: by so much, from this edge. */
    record Overshoot(Wall target, Segment edge, Vector3 push) {}

    public String name() {
        return name;
    }

    public Patchwork shape() {
        return shape;
    }

    public Bounds bounds() {
        return bounds;
    }

    public double size() {
        return size;
    }

    public double rimSize() {
        return rimSize;
    }

    /** Tells whether a point of it lies beyond a surface that it ends on. */
    public boolean overshoots(Vector3 point) {
        return overshoots.stream()
                .anyMatch(beyond -> beyond.edge.nearest(point).minus(point).norm() < 2 * beyond.push.norm()
                        && beyond.target.shape.facets().stream()
                                .anyMatch(facet ->
                                        facet.isPierced(new Segment(point, point.minus(beyond.push.times(2))))));
    }

    void add(Overshoot overshoot) {
        overshoots.add(overshoot);
    }

    void reshape(Patchwork changed) {
        shape = changed;
        bounds = changed.bounds();
    }

    boolean isPlane() {
        return shape.facets().size() == 1;
    }

    Flat plane() {
        return shape.facets().get(0).plane();
    }

    String quoted() {
        return Words.quote(name);
    }
}
