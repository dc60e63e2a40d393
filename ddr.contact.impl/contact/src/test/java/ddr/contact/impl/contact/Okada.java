package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;

/**
 * The displacement of the surface of a half-space above a rectangular dislocation, for a Poisson ratio of 0.25: equations 25 to 30 of
 * Okada (1985). The lower edge runs from the origin along x, at the given depth.
 */
record Okada(double length, double width, double depth, double dip) {
    Vector3 at(double x, double y, Vector3 strikeDipOpening) {
        double p = y * Math.cos(dip) + depth * Math.sin(dip);
        double q = y * Math.sin(dip) - depth * Math.cos(dip);
        return corner(x, p, q, strikeDipOpening)
                .minus(corner(x, p - width, q, strikeDipOpening))
                .minus(corner(x - length, p, q, strikeDipOpening))
                .plus(corner(x - length, p - width, q, strikeDipOpening));
    }

    private Vector3 corner(double xi, double eta, double q, Vector3 jump) {
        double sin = Math.sin(dip);
        double cos = Math.cos(dip);
        double r = Math.sqrt(xi * xi + eta * eta + q * q);
        double x = Math.hypot(xi, q);
        double y = eta * cos + q * sin;
        double d = eta * sin - q * cos;
        double i5 = xi == 0 ? 0 : Math.atan((eta * (x + q * cos) + x * (r + x) * sin) / (xi * (r + x) * cos)) / cos;
        double i4 = (Math.log(r + d) - sin * Math.log(r + eta)) / (2 * cos);
        double i3 = (y / (cos * (r + d)) - Math.log(r + eta)) / 2 + sin / cos * i4;
        double i2 = -Math.log(r + eta) / 2 - i3;
        double i1 = -xi / (2 * cos * (r + d)) - sin / cos * i5;
        double angle = Math.atan(xi * eta / (q * r));
        double byEta = q / (r * (r + eta));
        double byXi = q / (r * (r + xi));
        Vector3 strike = new Vector3(
                xi * byEta + angle + i1 * sin,
                y * byEta + r * byEta * cos + i2 * sin,
                d * byEta + r * byEta * sin + i4 * sin);
        Vector3 down = new Vector3(
                q / r - i3 * sin * cos,
                y * byXi + cos * angle - i1 * sin * cos,
                d * byXi + sin * angle - i5 * sin * cos);
        Vector3 tensile = new Vector3(
                q * byEta - i3 * sin * sin,
                -d * byXi - sin * (xi * byEta - angle) - i1 * sin * sin,
                y * byXi + cos * (xi * byEta - angle) - i5 * sin * sin);
        return tensile.times(jump.z())
                .minus(strike.times(jump.x()))
                .minus(down.times(jump.y()))
                .times(1 / (2 * Math.PI));
    }
}
