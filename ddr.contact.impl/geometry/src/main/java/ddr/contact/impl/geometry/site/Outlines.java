package ddr.contact.impl.geometry.site;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.impl.geometry.files.GivenSurface;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.geometry.shape.Decimation;
import ddr.contact.impl.geometry.shape.Facet;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Patchwork;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the shapes that were given into facets, in coordinates from the middle of the box. */
record Outlines(Vector3 origin, double accuracy, Repairs repairs, Monitor monitor) {
    private static final int FEWEST_SIDES = 12;

    /** A polygon of n sides opens less than its disc by about 3 / n&sup3;. This keeps that to a fifth of the accuracy, with no more than so many. */
    private static final double ROUNDNESS = 15;

    private static final int MOST_FOR_ROUNDNESS = 200;

    /** As shares of a polygon's size: what passes for rounding, and what for a plane at all. */
    private static final double ROUNDED = 1e-3;

    private static final double WARPED = 0.05;

    /** As shares of the cell size: the longest edge that is collapsed, and the error allowed at first. */
    private static final double SHORT = 0.6;

    private static final double FAITHFUL = 0.01;
    private static final int MOST_CORNERS = 10_000;
    private static final int CORNERS_MEASURED = 2000;

    /** A disc gets edges of about some length, from an angle on. */
    Patchwork of(String name, GivenSurface given, double edge, double turn) {
        if (given.shape().isEmpty()) {
            List<Facet> facets = given.polygons().stream()
                    .map(corners -> local(name, corners))
                    .filter(corners -> corners.size() > 2)
                    .map(Facet::of)
                    .toList();
            return new Patchwork(facets.stream()
                    .flatMap(facet -> facet.corners().size() == 3 ? Stream.of(facet) : facet.triangles().stream())
                    .filter(facet -> facet.area() > 0)
                    .toList());
        }
        Geometry.Shape shape = given.shape().get();
        List<Vector3> corners;
        if (shape instanceof Geometry.Disc disc) {
            corners = disc(disc, edge, turn);
        } else if (shape instanceof Geometry.Rectangle box) {
            corners = Stream.of(new int[] {-1, -1}, new int[] {1, -1}, new int[] {1, 1}, new int[] {-1, 1})
                    .map(sign -> on(
                            box.centre(),
                            box.dip(),
                            box.dipDirection(),
                            sign[0] * box.length() / 2,
                            sign[1] * box.width() / 2))
                    .toList();
        } else if (shape instanceof Geometry.Outline outline) {
            corners = flattened(name, local(name, outline.corners()));
        } else {
            throw new InputException(
                    "The surface " + Words.quote(name) + " has a shape that this generator does not know.");
        }
        return new Patchwork(List.of(Facet.of(corners)));
    }

    /** Leaves a triangulated surface with no more triangles than its cell size calls for, or as one polygon if it is plane. */
    Patchwork thinned(Wall wall, Bounds box) {
        Patchwork given = new Patchwork(wall.shape.facets().stream()
                .filter(facet -> facet.bounds().meets(box, wall.size))
                .toList());
        Optional<Facet> polygon = given.asPolygon(ROUNDED * wall.radius);
        Patchwork thin =
                polygon.map(facet -> new Patchwork(List.of(facet))).orElseGet(() -> decimated(given, wall.size));
        List<Vector3> corners =
                given.corners().stream().filter(corner -> box.holds(corner, 0)).toList();
        double misfit = IntStream.iterate(0, k -> k < corners.size(), k -> k + 1 + corners.size() / CORNERS_MEASURED)
                .mapToDouble(k -> thin.distance(corners.get(k)))
                .max()
                .orElse(0);
        if (misfit > ROUNDED * wall.radius) {
            repairs.add(
                    "thinned surfaces",
                    "The surface " + wall.quoted() + " is meshed from "
                            + thin.facets().size() + " facets in place of its "
                            + given.facets().size() + " triangles, and is up to " + Numerals.brief(misfit, 2)
                            + " from their vertices. A smaller size follows it more closely.");
        }
        return thin;
    }

    /** Rough data would keep all its triangles, so the tolerance grows until few enough are left. */
    private Patchwork decimated(Patchwork given, double size) {
        Decimation decimation = new Decimation(given);
        double enough = 50 + 12 * given.area() / (size * size);
        Patchwork thin = given;
        for (double tolerance = FAITHFUL * size; tolerance < size; tolerance *= 2) {
            thin = decimation.thin(SHORT * size, tolerance, monitor);
            if (thin.facets().size() <= enough) {
                break;
            }
        }
        return thin;
    }

    /** The polygon has the disc's area. */
    private List<Vector3> disc(Geometry.Disc disc, double edge, double turn) {
        int fewest =
                Math.max(FEWEST_SIDES, Math.min(MOST_FOR_ROUNDNESS, (int) Math.ceil(Math.cbrt(ROUNDNESS / accuracy))));
        int sides =
                (int) Math.max(fewest, Math.min(MOST_CORNERS, Math.ceil(2 * Math.PI * disc.radius() / edge * 1.01)));
        double step = 2 * Math.PI / sides;
        double radius = disc.radius() * Math.sqrt(step / Math.sin(step));
        return IntStream.range(0, sides)
                .mapToObj(k -> on(
                        disc.centre(),
                        disc.dip(),
                        disc.dipDirection(),
                        radius * Math.cos((k + turn) * step),
                        radius * Math.sin((k + turn) * step)))
                .toList();
    }

    private Vector3 on(Vector3 centre, double dip, double dipDirection, double alongStrike, double downDip) {
        double azimuth = Math.toRadians(dipDirection);
        double plunge = Math.toRadians(dip);
        Vector3 strike = new Vector3(-Math.cos(azimuth), Math.sin(azimuth), 0);
        Vector3 down = new Vector3(
                Math.sin(azimuth) * Math.cos(plunge), Math.cos(azimuth) * Math.cos(plunge), -Math.sin(plunge));
        return centre.minus(origin).plus(strike.times(alongStrike)).plus(down.times(downDip));
    }

    private List<Vector3> flattened(String name, List<Vector3> given) {
        double size = Bounds.of(given).diagonal();
        List<Vector3> corners = IntStream.range(0, given.size())
                .filter(k ->
                        given.get(k).minus(given.get((k + 1) % given.size())).norm() > 1e-6 * size)
                .mapToObj(given::get)
                .toList();
        if (corners.size() < 3) {
            throw new InputException("The polygon " + Words.quote(name)
                    + " has fewer than three distinct corners. Correct or remove it.");
        }
        Flat plane = Flat.through(corners);
        Vector3 worst = Collections.max(corners, Comparator.comparingDouble(plane::distance));
        String off = "The corner " + repairs.place(worst) + " of " + Words.quote(name) + " lies "
                + Numerals.brief(plane.distance(worst), 2) + " off the polygon's plane";
        if (plane.distance(worst) > WARPED * size) {
            throw new InputException(off + ". Correct it, or give a curved surface as triangles.");
        }
        if (plane.distance(worst) > ROUNDED * size) {
            repairs.add("warped polygons", off + ", and was moved onto it.");
        }
        Facet facet = Facet.of(corners.stream().map(plane::project).toList());
        facet.crossing().ifPresent(at -> {
            throw new InputException("The outline of " + Words.quote(name) + " crosses itself at " + repairs.place(at)
                    + ". List its corners in order around it.");
        });
        if (facet.area() < 1e-6 * size * size) {
            throw new InputException("The corners of " + Words.quote(name) + " lie on one line. Correct or remove it.");
        }
        return facet.corners();
    }

    private List<Vector3> local(String name, List<Vector3> corners) {
        if (corners.size() > MOST_CORNERS || !corners.stream().allMatch(corner -> corner.norm() < 1e30)) {
            throw new InputException("The surface " + Words.quote(name)
                    + " has a corner that is not finite, or a polygon past the limit of " + MOST_CORNERS
                    + " corners. Correct it.");
        }
        return corners.stream()
                .map(corner -> corner.minus(origin).plus(Vector3.ZERO))
                .distinct()
                .toList();
    }
}
