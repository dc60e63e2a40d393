package ddr.contact.impl.abaqus;

import ddr.contact.api.Vector3;
import java.util.List;

/** How an instance is moved: by a translation, and then a turn about an axis. */
record Placement(Vector3 shift, Vector3 pivot, Vector3 axis, double angle) {
    static final Placement NONE = new Placement(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, 0);

    static Placement of(Card instance) {
        List<Card.DataLine> lines = instance.data();
        Vector3 shift = lines.isEmpty() ? Vector3.ZERO : Vector3.of(lines.get(0).reals(3), 0);
        double[] turn = lines.size() < 2 ? new double[7] : lines.get(1).reals(7);
        Vector3 axis = Vector3.of(turn, 3).minus(Vector3.of(turn, 0));
        if (turn[6] != 0 && axis.norm() == 0) {
            throw lines.get(1).mistake("The axis of rotation has no length. Give two different points.");
        }
        return new Placement(
                shift,
                Vector3.of(turn, 0),
                turn[6] == 0 ? Vector3.ZERO : axis.times(1 / axis.norm()),
                Math.toRadians(turn[6]));
    }

    Vector3 apply(Vector3 point) {
        if (angle == 0) {
            return point.plus(shift);
        }
        Vector3 arm = point.plus(shift).minus(pivot);
        // Right angles must be exact, or the nodes of two instances would not coincide.
        double cosine = Math.abs(Math.cos(angle)) < 1e-15 ? 0 : Math.cos(angle);
        double sine = Math.abs(Math.sin(angle)) < 1e-15 ? 0 : Math.sin(angle);
        return pivot.plus(arm.times(cosine))
                .plus(axis.cross(arm).times(sine))
                .plus(axis.times(axis.dot(arm) * (1 - cosine)));
    }
}
