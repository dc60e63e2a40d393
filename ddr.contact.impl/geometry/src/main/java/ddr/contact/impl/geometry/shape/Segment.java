package ddr.contact.impl.geometry.shape;

import ddr.contact.api.Vector3;

/** A straight edge. */
public record Segment(Vector3 from, Vector3 to) {
    public double length() {
        return to.minus(from).norm();
    }

    public Vector3 at(double share) {
        return from.plus(to.minus(from).times(share));
    }

    public Segment reversed() {
        return new Segment(to, from);
    }

    public Vector3 nearest(Vector3 point) {
        Vector3 line = to.minus(from);
        return line.dot(line) == 0
                ? from
                : at(Math.max(0, Math.min(1, point.minus(from).dot(line) / line.dot(line))));
    }

    /** Returns the plane that stands upright on the edge of a facet with this normal, and faces out of the facet. */
    public Flat wall(Vector3 normal) {
        return new Flat(from, Flat.unit(to.minus(from).cross(normal)));
    }
}
