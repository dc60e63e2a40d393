package ddr.contact.impl.casefile;

import ddr.contact.api.mesh.Group;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the groups of one dimension that the key {@code on} names. */
final class GroupFinder {
    private static final int LONGEST_PATTERN = 1000;

    private final CaseGroups source;
    private final List<Group> all;
    private final int dimension;
    private final List<String> kinds;
    private final CaseText text;
    private final Map<String, List<Group>> byName = new LinkedHashMap<>();
    private final Map<String, Group> byTag = new LinkedHashMap<>();

    GroupFinder(CaseGroups source, int dimension) {
        this.source = source;
        all = source.named();
        kinds = source.mesh().thickness().isPresent() ? List.of("curve", "surface") : List.of("surface", "volume");
        this.dimension = dimension;
        text = source.text();
        for (Group group : all) {
            if (group.dimension() == dimension) {
                byName.computeIfAbsent(group.name(), unused -> new ArrayList<>())
                        .add(group);
                byTag.put(Integer.toString(group.tag()), group);
            }
        }
    }

    boolean has(String name) {
        return !Words.matching(name, byName.keySet()).isEmpty();
    }

    /** Notes what is wrong with the value whatever the mesh, and returns the items that can be looked up. */
    static List<Value> wellFormed(Value on) {
        if (on.items().isEmpty()) {
            on.refuse("at least one group");
        }
        List<Value> items = new ArrayList<>();
        for (Value item : on.items()) {
            if (typed(item).isPresent()) {
                items.add(item);
            } else {
                item.refuse("a group's name in quotes, its number, a glob such as \"F*\", or a list of those");
            }
        }
        return items;
    }

    /** Returns the groups, each once, or nothing if there is a mistake. */
    Optional<List<Group>> find(Value on) {
        List<Value> items = wellFormed(on);
        boolean complete = !items.isEmpty() && items.size() == on.items().size();
        Set<Group> groups = new LinkedHashSet<>();
        for (Value item : items) {
            List<Group> found = item.mistakes().isFull()
                    ? List.of()
                    : lookUp(item, typed(item).orElseThrow());
            complete &= !found.isEmpty();
            groups.addAll(found);
        }
        return complete ? Optional.of(List.copyOf(groups)) : Optional.empty();
    }

    private static Optional<String> typed(Value item) {
        return item.string()
                .or(() -> item.number()
                        .filter(number -> number == Math.rint(number))
                        .map(tag -> Long.toString(tag.longValue())));
    }

    /** A number is first a tag and a string first a name. Only what is neither is taken as a glob, or in another letter case. */
    private List<Group> lookUp(Value item, String typed) {
        Group tagged = byTag.get(typed.strip());
        if (tagged != null && (item.string().isEmpty() || !byName.containsKey(typed))) {
            return List.of(tagged);
        }
        for (String reading : text.readings(typed)) {
            List<String> names = Words.matching(reading, byName.keySet());
            if (names.size() > 1) {
                item.mistake(Words.quote(typed) + " could be any of " + Words.list(names)
                        + "; spell it exactly as one of them.");
                return List.of();
            }
            List<String> found = names.isEmpty() ? globbed(reading) : names;
            if (!found.isEmpty()) {
                return found.stream()
                        .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                        .toList();
            }
        }
        Optional<Group> side = dimension == 2 ? source.side(typed) : Optional.empty();
        if (side.filter(group -> group.size() == 0).isPresent()) {
            item.mistake("No outer face lies in the plane of the side " + Words.quote(typed)
                    + " of the mesh's bounding box. Pick the faces with a [[group]] on \"outside\".");
        } else if (side.isEmpty() && !source.isSpoilt(typed)) {
            item.mistake(complaint(typed));
        }
        return side.filter(group -> group.size() > 0).stream().toList();
    }

    /** Node sets count only if nothing else matches, since they often repeat a surface. */
    private List<String> globbed(String pattern) {
        if (!Glob.isPattern(pattern) || pattern.length() > LONGEST_PATTERN) {
            return List.of();
        }
        List<String> listed = byName.keySet().stream()
                .filter(name -> byName.getOrDefault(name, List.of()).stream()
                        .anyMatch(group -> group.origin() != Group.Origin.NODES))
                .toList();
        List<String> found = globbed(pattern, listed);
        return found.isEmpty() ? globbed(pattern, byName.keySet()) : found;
    }

    private static List<String> globbed(String pattern, Collection<String> names) {
        List<String> exact = names.stream().filter(new Glob(pattern)::matches).toList();
        Glob folded = new Glob(Words.fold(pattern));
        return exact.isEmpty()
                ? names.stream()
                        .filter(name -> folded.matches(Words.fold(name)))
                        .toList()
                : exact;
    }

    private String complaint(String typed) {
        String kind = kinds.get(dimension - 2);
        if (typed.equals(Advice.UNFILLED)) {
            return "on is not filled in yet; replace \"" + typed + "\" with the name of a " + kind + " group.";
        }
        if (Glob.isPattern(typed) && typed.length() > LONGEST_PATTERN) {
            return "This glob has " + typed.length() + " characters, and the limit is " + LONGEST_PATTERN
                    + ". Shorten it, or give a list of several.";
        }
        String choice = byName.isEmpty()
                ? " The mesh has no " + kind
                        + " groups; pick one by place with a [[group]] or, in Gmsh, define a Physical "
                        + Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "."
                : " The " + kind + " groups are " + Words.list(byName.keySet()) + ".";
        if (all.stream()
                .anyMatch(group -> group.dimension() != dimension
                        && Words.fold(group.name()).equals(Words.fold(typed)))) {
            return Words.quote(typed) + " is a " + kinds.get(3 - dimension) + ", but this table needs a " + kind
                    + " group." + choice;
        }
        String hint = typed.contains(",")
                ? " Write several groups as a list, as in [\"F1\", \"F2\"]."
                : Words.suggestion(typed, byName.keySet());
        return "The mesh has no " + kind + " group " + (Glob.isPattern(typed) ? "that matches " : "")
                + Words.quote(typed) + "." + hint + choice;
    }
}
