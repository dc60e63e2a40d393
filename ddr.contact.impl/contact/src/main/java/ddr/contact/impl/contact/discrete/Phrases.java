package ddr.contact.impl.contact.discrete;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Fracture;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and names as messages show them. */
public final class Phrases {
    private Phrases() {}

    public static String number(double value) {
        return rounded(value, 6);
    }

    /** A position, with enough digits for map coordinates and without the noise of rounding. */
    public static String point(Vector3 point, double size) {
        double unit = Math.pow(10, Math.floor(Math.log10(size)) - 3);
        return triple(point, value -> rounded(Math.rint(value / unit) * unit, 12));
    }

    public static String direction(Vector3 vector) {
        return triple(vector.times(1 / vector.norm()), value -> number(Math.rint(100 * value) / 100));
    }

    public static String quoted(Collection<String> names) {
        return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "));
    }

    public static String names(Fracture fracture) {
        return quoted(fracture.groups().stream().map(Group::name).toList());
    }

    /** Groups by the key that results give them: the name, with the tag where names repeat. */
    public static Map<String, Group> named(Stream<Group> groups) {
        List<Group> distinct = groups.distinct().toList();
        Map<String, Long> uses = distinct.stream().collect(Collectors.groupingBy(Group::name, Collectors.counting()));
        Map<String, Group> named = new LinkedHashMap<>();
        for (Group group : distinct) {
            named.put(uses.getOrDefault(group.name(), 0L) > 1 ? group.name() + "#" + group.tag() : group.name(), group);
        }
        return named;
    }

    private static String triple(Vector3 vector, java.util.function.DoubleFunction<String> format) {
        return "(" + format.apply(vector.x()) + ", " + format.apply(vector.y()) + ", " + format.apply(vector.z()) + ")";
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return plain ? decimal.toPlainString() : decimal.toString().toLowerCase(Locale.ROOT);
    }
}
