package ddr.contact.impl.geometry.site;

import ddr.contact.api.Vector3;
import ddr.contact.impl.text.Numerals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what was done to a geometry, so that a large network does not bury its other warnings. */
final class Repairs {
    private static final int SHOWN = 5;

    private final Vector3 origin;
    private final Map<String, Set<String>> byKind = new LinkedHashMap<>();

    Repairs(Vector3 origin) {
        this.origin = origin;
    }

    /** Returns a place in the user's coordinates. */
    String place(Vector3 local) {
        return Numerals.place(local.plus(origin));
    }

    /** Takes the kind as a plural, such as "duplicates". */
    void add(String kind, String message) {
        byKind.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(message);
    }

    List<String> messages() {
        List<String> messages = new ArrayList<>();
        byKind.forEach((kind, all) -> {
            all.stream().limit(SHOWN).forEach(messages::add);
            if (all.size() > SHOWN) {
                messages.add("There are " + (all.size() - SHOWN) + " more " + kind + ".");
            }
        });
        return messages;
    }
}
