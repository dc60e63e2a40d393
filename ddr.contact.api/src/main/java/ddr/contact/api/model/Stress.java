package ddr.contact.api.model;

import ddr.contact.api.Vector3;

/** A symmetric stress tensor, positive in tension. */
public record Stress(double xx, double yy, double zz, double xy, double xz, double yz) {
    /** No stress. */
    public static final Stress ZERO = new Stress(0, 0, 0, 0, 0, 0);

    /** Returns the force per area on a plane with this unit normal. */
    public Vector3 times(Vector3 n) {
        return new Vector3(
                xx * n.x() + xy * n.y() + xz * n.z(),
                xy * n.x() + yy * n.y() + yz * n.z(),
                xz * n.x() + yz * n.y() + zz * n.z());
    }

    /** Returns the von Mises stress. */
    public double vonMises() {
        double differences = (xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx);
        return Math.sqrt(differences / 2 + 3 * (xy * xy + xz * xz + yz * yz));
    }
}
