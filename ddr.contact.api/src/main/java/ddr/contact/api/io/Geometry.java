package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A box of level layers with surfaces in it, for a {@link MeshGenerator}. Each {@code with} method returns a changed copy. Immutable. */
public final class Geometry {
    private final Vector3 min;
    private final Vector3 max;
    private final List<Layer> layers;
    private final List<Surface> surfaces;
    private final List<List<Vector3>> foci;
    private final double accuracy;

    private Geometry(
            Vector3 min,
            Vector3 max,
            List<Layer> layers,
            List<Surface> surfaces,
            List<List<Vector3>> foci,
            double accuracy) {
        this.accuracy = accuracy;
        this.foci = foci;
        this.min = min;
        this.max = max;
        this.layers = layers;
        this.surfaces = surfaces;
    }

    /** A layer, which reaches down to the top of the next. */
    public record Layer(String name, double top) {}

    /**
     * One surface, or all those of a file. What lies outside the box is clipped.
     *
     * @param size that of the cells on it; without one, the generator chooses
     */
    public record Surface(String name, Shape shape, OptionalDouble size) {
        /** Throws {@link InputException} unless the size is positive. */
        public Surface {
            if (!(size.orElse(1) > 0)) {
                throw new InputException("The size is " + size.orElse(1) + "; give more than 0.");
            }
        }
    }

    /** The shape of a surface. */
    public interface Shape {}

    /** A round surface. Angles are in degrees: the dip from the horizontal, and its direction clockwise from north, which is along y. */
    public record Disc(Vector3 centre, double dip, double dipDirection, double radius) implements Shape {}

    /** A rectangle with its length along the strike, and angles as in {@link Disc}. */
    public record Rectangle(Vector3 centre, double dip, double dipDirection, double length, double width)
            implements Shape {}

    /** A polygon, convex or not. Its corners are projected on the plane that fits them best. */
    public record Outline(List<Vector3> corners) implements Shape {
        /** Copies the list. */
        public Outline {
            corners = List.copyOf(corners);
        }
    }

    /** A table of surfaces, map traces or triangulated surfaces. */
    public record SurfaceFile(Path file) implements Shape {}

    /**
     * Returns an empty box.
     *
     * @throws InputException unless each coordinate of {@code min} is below that of {@code max}
     */
    public static Geometry box(Vector3 min, Vector3 max) {
        Vector3 extent = max.minus(min);
        if (!(extent.x() > 0 && extent.y() > 0 && extent.z() > 0 && Double.isFinite(extent.norm()))) {
            throw new InputException(
                    "Each coordinate of min must be below that of max. As z points up, min has the greater depth.");
        }
        return new Geometry(min, max, List.of(), List.of(), List.of(), 1);
    }

    /**
     * Adds a layer below the others.
     *
     * @throws InputException if it does not start lower than they do, or is the first and starts below the top of the box
     */
    public Geometry withLayer(String name, double top) {
        if (layers.isEmpty() && !(top >= max.z())) {
            throw new InputException("The first layer starts at z = " + top + ", below the top of the box at " + max.z()
                    + ". Add the layer above it, or lower the box.");
        }
        if (!layers.isEmpty() && !(top < layers.get(layers.size() - 1).top())) {
            throw new InputException("The layer at z = " + top
                    + " does not start below the one before. List the layers from the top down; z points up.");
        }
        return new Geometry(
                min,
                max,
                Stream.concat(layers.stream(), Stream.of(new Layer(name, top))).toList(),
                surfaces,
                foci,
                accuracy);
    }

    /** Adds a surface. */
    public Geometry withSurface(Surface surface) {
        return new Geometry(
                min,
                max,
                layers,
                Stream.concat(surfaces.stream(), Stream.of(surface)).toList(),
                foci,
                accuracy);
    }

    /** Asks for fine cells at a point, or along the straight lines between several, as a well needs them. */
    public Geometry withFocus(List<Vector3> points) {
        return new Geometry(
                min,
                max,
                layers,
                surfaces,
                Stream.concat(foci.stream(), Stream.of(List.copyOf(points))).toList(),
                accuracy);
    }

    /** Asks for discs so round that their corners change the means of slip and opening by far less than a share. */
    public Geometry withAccuracy(double share) {
        return new Geometry(min, max, layers, surfaces, foci, share);
    }

    /** Returns that share; 1 if none was asked for. */
    public double accuracy() {
        return accuracy;
    }

    /** Returns where cells are to be fine. */
    public List<List<Vector3>> foci() {
        return foci;
    }

    /** Returns the lower corner to the south-west. */
    public Vector3 min() {
        return min;
    }

    /** Returns the upper corner to the north-east. */
    public Vector3 max() {
        return max;
    }

    /** Returns the layers from the top down. */
    public List<Layer> layers() {
        return layers;
    }

    /** Returns the surfaces. */
    public List<Surface> surfaces() {
        return surfaces;
    }
}
