package ddr.contact.impl.geometry.site;

import ddr.contact.api.Vector3;
import ddr.contact.impl.text.Numerals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Names the surfaces and the place that most likely keep a site from being meshed. */
public final class Suspects {
    private Suspects() {}

    /** Takes the place at which the mesher gave up, if it told one. */
    public static String describe(Site site, Optional<Vector3> place) {
        Optional<Vector3> where = place.or(() -> closestCall(site));
        List<String> names = site.walls().stream()
                .sorted(Comparator.comparingDouble(
                        wall -> where.map(wall.shape::distance).orElse(0.0)))
                .map(Wall::quoted)
                .distinct()
                .limit(2)
                .toList();
        String near = where.map(at -> " near " + Numerals.place(at.plus(site.origin())))
                .orElse("");
        return names.size() == 2 && where.isPresent()
                ? "The likely cause is how " + names.get(0) + " and " + names.get(1) + " meet or just miss" + near
                        + ". Move one of them a little, or give them another size."
                : "Check " + (names.isEmpty() ? "the layers" : String.join(" and ", names))
                        + " for thin or folded parts" + near + ", or give another size.";
    }

    /** Returns the corner that comes nearest to another surface without touching it. */
    private static Optional<Vector3> closestCall(Site site) {
        Optional<Vector3> worst = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Wall wall : site.walls()) {
            for (Wall other : site.walls()) {
                for (Vector3 corner : other.equals(wall) || !other.bounds.meets(wall.bounds, wall.size)
                        ? List.<Vector3>of()
                        : wall.shape.corners()) {
                    double gap = other.shape.distance(corner) / wall.size;
                    if (gap > 1e-12 && gap < least) {
                        least = gap;
                        worst = Optional.of(corner);
                    }
                }
            }
        }
        return worst;
    }
}
