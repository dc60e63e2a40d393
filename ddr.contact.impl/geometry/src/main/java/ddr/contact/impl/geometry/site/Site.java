package ddr.contact.impl.geometry.site;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.geometry.files.GivenSurface;
import ddr.contact.impl.geometry.files.SurfaceFiles;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Patchwork;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A geometry that is ready for meshing, in coordinates from the middle of its box. */
public final class Site {
    /** The sides in the order of {@link Bounds#sides}. */
    public static final List<String> SIDES = List.of("west", "east", "south", "north", "bottom", "top");

    /** How fast cells grow with the distance from a surface. */
    public static final double GRADE = 0.6;

    /** A few surfaces get so many cells across their radius, and cells so many times finer at their rims. More surfaces get fewer. */
    private static final double CELLS_PER_RADIUS = 3;

    private static final double RIM_REFINEMENT = 3;
    private static final double FEW = 4;
    private static final int MOST_SURFACES = 10_000;

    /** As shares of a disc's edge: a corner's distance from a level that is none, and one that is enough. */
    private static final double ON_LEVEL = 1e-12;

    private static final double CLEAR = 0.1;
    private static final int TURNS = 7;

    private final Geometry geometry;
    private final Vector3 origin;
    private final Bounds box;
    private final Repairs repairs;
    private final List<Wall> walls;

    /** A surface of the geometry, or of one of its files. */
    public record Source(String name, GivenSurface surface, OptionalDouble size) {}

    /** Takes a number that varies what the geometry leaves open, for when one choice cannot be meshed. */
    public Site(Geometry geometry, List<Source> sources, int variant, Monitor monitor) {
        this.geometry = geometry;
        origin = geometry.min().plus(geometry.max()).times(0.5);
        box = new Bounds(geometry.min().minus(origin), geometry.max().minus(origin));
        repairs = new Repairs(origin);
        List<NearMisses.Level> levels = new ArrayList<>();
        box.sides()
                .forEach(side ->
                        levels.add(new NearMisses.Level(side, "the box's " + SIDES.get(levels.size()) + " side")));
        interfaces()
                .forEach((name, height) -> levels.add(new NearMisses.Level(
                        new Flat(new Vector3(0, 0, height), Vector3.unit(2)), "the top of " + Words.quote(name))));
        List<Wall> mended = new NearMisses(repairs, monitor).mend(outline(sources, variant, monitor), levels);
        mended.forEach(wall -> wall.reshape(wall.shape.clipped(box)));
        walls = mended.stream()
                .filter(wall -> isInside(wall.name(), wall.shape))
                .toList();
        if (walls.isEmpty() && !sources.isEmpty()) {
            throw new InputException("No surface lies in the box from " + Numerals.place(geometry.min()) + " to "
                    + Numerals.place(geometry.max())
                    + ". Check their coordinates; z points up, so depths are negative.");
        }
    }

    /** Reads the geometry's files. */
    public static List<Source> sources(Geometry geometry, Monitor monitor) {
        List<Source> sources = new ArrayList<>();
        for (Geometry.Surface surface : geometry.surfaces()) {
            List<GivenSurface> given = surface.shape() instanceof Geometry.SurfaceFile file
                    ? SurfaceFiles.read(file.file(), new Bounds(geometry.min(), geometry.max()), monitor)
                    : List.of(GivenSurface.of("", surface.shape()));
            given.forEach(one -> sources.add(new Source(
                    groupName(surface.name() + (one.label().isEmpty() ? "" : "_" + one.label())),
                    one,
                    surface.size())));
            if (SIDES.contains(Words.fold(surface.name()))) {
                throw new InputException(
                        "A side of the box is called " + Words.quote(surface.name()) + " already; rename the surface.");
            }
        }
        if (sources.size() > MOST_SURFACES) {
            throw new InputException("There are " + sources.size() + " surfaces, and the limit is " + MOST_SURFACES
                    + ". Leave out the smallest.");
        }
        return sources;
    }

    /** Returns a name as a mesh file can hold it. */
    public static String groupName(String name) {
        return name.substring(0, Math.min(name.length(), 200))
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\"]", "_")
                .strip();
    }

    public Vector3 origin() {
        return origin;
    }

    public Bounds box() {
        return box;
    }

    public List<Wall> walls() {
        return walls;
    }

    public List<String> repairs() {
        return repairs.messages();
    }

    public List<Geometry.Layer> layers() {
        return geometry.layers();
    }

    /** Returns the height of each layer's top that lies inside the box. */
    public Map<String, Double> interfaces() {
        Map<String, Double> heights = new LinkedHashMap<>();
        geometry.layers().stream()
                .filter(layer -> layer.top() > geometry.min().z()
                        && layer.top() < geometry.max().z())
                .forEach(layer -> heights.put(
                        heights.containsKey(layer.name()) ? layer.name() + " at " + layer.top() : layer.name(),
                        layer.top() - origin.z()));
        return heights;
    }

    /** Returns the points and lines at which cells are to be fine. */
    public List<List<Vector3>> foci() {
        return geometry.foci().stream()
                .map(points -> points.stream().map(point -> point.minus(origin)).toList())
                .toList();
    }

    /** Returns the size of the cells there: as on the finest rim at most, and well below the thinnest layer. */
    public double focusSize() {
        double[] tops = DoubleStream.concat(
                        DoubleStream.of(box.min().z(), box.max().z()),
                        interfaces().values().stream().mapToDouble(top -> top))
                .sorted()
                .toArray();
        double thinnest = IntStream.range(1, tops.length)
                .mapToDouble(k -> tops[k] - tops[k - 1])
                .min()
                .orElseThrow();
        return walls.stream()
                .mapToDouble(Wall::rimSize)
                .reduce(Math.min(farSize() / 32, Math.max(farSize() / 128, thinnest / 4)), Math::min);
    }

    /** Returns the size of the cells far from any surface. */
    public double farSize() {
        return box.diagonal() / 7;
    }

    /** A disc's corners are ours to choose, and one that just misses the top of a layer or a side of the box would make slivers. */
    private Patchwork clearOfLevels(DoubleFunction<Patchwork> turned, double edge) {
        List<Flat> levels = Stream.concat(
                        box.sides().stream(),
                        interfaces().values().stream()
                                .map(height -> new Flat(new Vector3(0, 0, height), Vector3.unit(2))))
                .toList();
        ToDoubleFunction<Patchwork> clearance = disc -> disc.corners().stream()
                .flatMapToDouble(corner -> levels.stream().mapToDouble(level -> level.distance(corner) / edge))
                .filter(share -> share > ON_LEVEL)
                .reduce(CLEAR, Math::min);
        return IntStream.range(0, TURNS)
                .mapToObj(k -> turned.apply(k / (double) TURNS))
                .max(Comparator.comparingDouble(clearance))
                .orElseThrow();
    }

    private List<Wall> outline(List<Source> sources, int variant, Monitor monitor) {
        Outlines outlines = new Outlines(origin, geometry.accuracy(), repairs, monitor);
        double crowding = Math.sqrt(Math.max(1, sources.size() / FEW));
        List<Wall> outlined = new ArrayList<>();
        for (Source source : sources) {
            monitor.checkCancelled();
            Wall wall = new Wall(source.name, outlines.of(source.name, source.surface, Double.POSITIVE_INFINITY, 0));
            Patchwork inside = wall.shape.clipped(box);
            if (isInside(source.name, inside)) {
                wall.round = source.surface
                        .shape()
                        .filter(Geometry.Disc.class::isInstance)
                        .isPresent();
                wall.radius = inside.radius();
                wall.size = source.size.orElse(Math.min(
                        farSize(), wall.radius * Math.min(1, Math.pow(crowding, 0.7) / CELLS_PER_RADIUS)));
                wall.rimSize = wall.size / Math.max(1, RIM_REFINEMENT / crowding);
                requireModest(wall, inside);
                // The golden ratio spreads the variants' corners evenly.
                wall.reshape(
                        wall.round
                                ? clearOfLevels(
                                        turn -> outlines.of(
                                                source.name, source.surface, wall.rimSize, 0.618 * variant + turn),
                                        wall.rimSize)
                                : wall.isPlane() ? wall.shape : outlines.thinned(wall, box));
                outlined.add(wall);
            }
        }
        return outlined;
    }

    private boolean isInside(String name, Patchwork clipped) {
        boolean inside = clipped.area() > 1e-12 * box.diagonal() * box.diagonal();
        if (!inside) {
            repairs.add(
                    "surfaces outside the box",
                    "The surface " + Words.quote(name) + " has no area inside the box, and was left out.");
        }
        return inside;
    }

    /** A square of one cell's size on a surface brings some thirty cells. */
    private static void requireModest(Wall wall, Patchwork inside) {
        if (30 * inside.area() / (wall.size * wall.size) > MeshBuilder.MAX_CELLS) {
            throw new InputException("A size of " + Numerals.brief(wall.size, 3) + " on " + wall.quoted()
                    + " would give more than " + MeshBuilder.MAX_CELLS + " cells. Give a larger one.");
        }
    }
}
