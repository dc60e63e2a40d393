package ddr.contact.impl.geometry.site;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.shape.Facet;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.shape.Segment;
import ddr.contact.impl.text.Numerals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends what was meant to meet and just does not. Left alone, a gap would be a bridge of intact rock, and both a gap and an overshoot would
 * need cells as thin as they are.
 */
final class NearMisses {
    /** As shares of the smaller surface's radius, and of its cell size: what counts as near. */
    private static final double NEAR = 0.01;

    private static final double NEAR_IN_CELLS = 0.1;

    /** As a share of what is near: a move that is too small to tell of. */
    private static final double UNTOLD = 1e-3;

    /** The sine of the least angle at which one surface ends on another. */
    private static final double STEEP = 0.1;

    /** In cells: how far a surface is made to pass through a curved one. */
    private static final double THROUGH = 0.3;

    private final Repairs repairs;
    private final Monitor monitor;

    NearMisses(Repairs repairs, Monitor monitor) {
        this.repairs = repairs;
        this.monitor = monitor;
    }

    /** A side of the box or the top of a layer, as messages call it. */
    record Level(Flat plane, String name) {}

    /** Returns the surfaces without their duplicates. */
    List<Wall> mend(List<Wall> given, List<Level> levels) {
        List<Wall> walls = new ArrayList<>();
        for (Wall wall : given) {
            monitor.checkCancelled();
            Optional<Wall> twin = neighbours(wall, walls)
                    .filter(other -> covers(wall, other) && covers(other, wall))
                    .findFirst();
            if (twin.isPresent()) {
                repairs.add(
                        "duplicates",
                        "The surface " + wall.quoted() + " repeats "
                                + twin.get().quoted() + ", and was left out.");
            } else {
                levels.forEach(level -> layOn(wall, level.plane, near(wall, wall), level.name));
                neighbours(wall, walls).filter(Wall::isPlane).forEach(other -> join(wall, other));
                walls.add(wall);
            }
        }
        for (Wall wall : walls) {
            monitor.checkCancelled();
            if (!wall.round) {
                endOn(wall, levels, neighbours(wall, walls).toList());
            }
        }
        return walls;
    }

    private static Stream<Wall> neighbours(Wall wall, List<Wall> walls) {
        return walls.stream()
                .filter(other -> !other.equals(wall) && other.bounds.meets(wall.bounds, reach(wall, other)));
    }

    private static double near(Wall one, Wall other) {
        return Math.min(NEAR * Math.min(one.radius, other.radius), NEAR_IN_CELLS * Math.min(one.size, other.size));
    }

    /** A curved surface is only known to within its thinning. */
    private static double reach(Wall one, Wall other) {
        return other.isPlane() && one.isPlane()
                ? near(one, other)
                : Math.max(near(one, other), NEAR_IN_CELLS * Math.min(one.size, other.size));
    }

    /** Two polygons for one disc may have different corners. */
    private static boolean covers(Wall wall, Wall other) {
        double reach = wall.round && other.round ? Math.max(0.03 * wall.radius, near(wall, other)) : reach(wall, other);
        return wall.shape.corners().stream()
                .allMatch(corner -> other.shape.isNear(corner, reach)
                        && (!wall.round || !other.isPlane() || other.plane().distance(corner) <= near(wall, other)));
    }

    /** Puts a plane surface into a plane that it all but lies in, and tells whether it did. */
    private boolean layOn(Wall wall, Flat plane, double near, String what) {
        double height =
                wall.shape.corners().stream().mapToDouble(plane::distance).max().orElse(0);
        if (!wall.isPlane() || height > near) {
            return false;
        }
        wall.reshape(wall.shape.moved(plane::project));
        if (height > UNTOLD * near) {
            repairs.add(
                    "near misses",
                    "The surface " + wall.quoted() + " was moved by " + Numerals.brief(height, 2)
                            + " into the plane of " + what + ".");
        }
        return true;
    }

    /** Closes the gap between two surfaces in one plane. */
    private void join(Wall wall, Wall other) {
        double near = near(wall, other);
        if (layOn(wall, other.plane(), near, other.quoted()) && !wall.round) {
            Facet facet = other.shape.facets().get(0);
            wall.reshape(wall.shape.moved(corner -> {
                Vector3 moved = Stream.concat(
                                facet.corners().stream(), facet.edges().stream().map(edge -> edge.nearest(corner)))
                        .filter(to -> to.minus(corner).norm() <= near)
                        .findFirst()
                        .orElse(corner);
                tell(wall, other.quoted(), corner, moved.minus(corner).norm(), near);
                return moved;
            }));
        }
    }

    private void endOn(Wall wall, List<Level> levels, List<Wall> others) {
        Map<Vector3, List<Flat>> planes = new HashMap<>();
        Map<Vector3, Vector3> pushes = new HashMap<>();
        wall.shape.rim().forEach((edge, facet) -> {
            Vector3 normal = facet.plane().normal();
            BiConsumer<Level, Double> meet = (level, near) -> {
                double gap = Math.max(level.plane.distance(edge.from()), level.plane.distance(edge.to()));
                if (gap <= near
                        && edge.length() > 4 * near
                        && level.plane.normal().cross(normal).norm() > STEEP) {
                    Stream.of(edge.from(), edge.to())
                            .forEach(end -> planes.computeIfAbsent(end, unused -> new ArrayList<>())
                                    .add(level.plane));
                    tell(wall, level.name, edge.at(0.5), gap, near);
                }
            };
            levels.forEach(level -> meet.accept(level, near(wall, wall)));
            for (Wall other : others) {
                long close = IntStream.rangeClosed(0, 8)
                        .filter(k -> other.shape.isNear(edge.at(k / 8.0), 2 * reach(wall, other)))
                        .count();
                if (other.isPlane() && close > 0) {
                    meet.accept(new Level(other.plane(), other.quoted()), reach(wall, other));
                } else if (close == 9) {
                    passThrough(wall, other, edge, edge.wall(normal).normal(), pushes);
                }
            }
        });
        wall.reshape(wall.shape.moved(corner -> {
            List<Flat> targets = new ArrayList<>(planes.getOrDefault(corner, List.of()));
            if (wall.isPlane() && !targets.isEmpty()) {
                targets.add(0, wall.plane());
            }
            return onAll(corner.plus(pushes.getOrDefault(corner, Vector3.ZERO)), targets);
        }));
    }

    /** No edge can follow a curved surface exactly, so it crosses it cleanly, and the mesh's faces beyond are left out of the group. */
    private void passThrough(Wall wall, Wall other, Segment edge, Vector3 outward, Map<Vector3, Vector3> pushes) {
        Vector3 push = outward.times(THROUGH * wall.size + 2 * reach(wall, other));
        Vector3 middle = edge.at(0.5);
        if (other.shape.facets().stream()
                .anyMatch(facet -> facet.isPierced(new Segment(middle.minus(push), middle.plus(push))))) {
            Stream.of(edge.from(), edge.to()).forEach(end -> pushes.putIfAbsent(end, push));
            wall.add(new Wall.Overshoot(other, edge, push));
            repairs.add(
                    "near misses",
                    "The surface " + wall.quoted() + " stops at or near " + other.quoted()
                            + ", and was made to end on it.");
        }
    }

    /** Returns the nearest point that lies in all planes, passing over those that are all but parallel to the ones before. */
    private static Vector3 onAll(Vector3 point, List<Flat> planes) {
        Vector3 moved = point;
        List<Vector3> fixed = new ArrayList<>();
        for (Flat plane : planes) {
            Vector3 free = plane.normal();
            for (Vector3 direction : fixed) {
                free = free.minus(direction.times(direction.dot(free)));
            }
            if (free.norm() > STEEP) {
                moved = moved.minus(free.times(plane.height(moved) / free.dot(plane.normal())));
                fixed.add(Flat.unit(free));
            }
        }
        return moved;
    }

    private void tell(Wall wall, String target, Vector3 place, double gap, double near) {
        if (gap > UNTOLD * near) {
            repairs.add(
                    "near misses",
                    "The surface " + wall.quoted() + " misses " + target + " by " + Numerals.brief(gap, 2) + " near "
                            + repairs.place(place) + ", and was made to meet it.");
        }
    }
}
