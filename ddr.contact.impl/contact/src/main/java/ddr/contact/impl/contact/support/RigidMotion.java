package ddr.contact.impl.contact.support;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Phrases;

/** A small rigid motion: a translation, and a rotation about a centre. {@code radius} is the size of the body that moves. */
record RigidMotion(Vector3 translation, Vector3 rotation, Vector3 centre, double radius) {
    Vector3 at(Vector3 point) {
        return translation.plus(rotation.cross(point.minus(centre)));
    }

    double size() {
        return translation.norm() + radius * rotation.norm();
    }

    String describe() {
        if (radius * rotation.norm() < 0.3 * translation.norm()) {
            return "move along " + Phrases.direction(translation);
        }
        Vector3 onAxis = centre.plus(rotation.cross(translation).times(1 / rotation.dot(rotation)));
        return "turn about the axis " + Phrases.direction(rotation) + " through " + Phrases.point(onAxis, 10 * radius);
    }
}
