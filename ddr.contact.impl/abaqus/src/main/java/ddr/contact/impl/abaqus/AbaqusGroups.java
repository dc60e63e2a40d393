package ddr.contact.impl.abaqus;

import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hands the elements of all scopes to the builder, and makes groups of their sets and surfaces. A name that several use gets its instance's before it, as in Abaqus. */
final class AbaqusGroups {
    private final MeshBuilder builder;
    private final List<Scope> scopes;
    private final int dimension;
    private final Map<List<Integer>, Integer> sideCounts = new HashMap<>();
    private final Map<String, Integer> tags = new HashMap<>();

    AbaqusGroups(MeshBuilder builder, List<Scope> scopes) {
        this.builder = builder;
        this.scopes = scopes;
        dimension = elements().anyMatch(element -> element.type.dimension() == 3) ? 3 : 2;
    }

    void addAll() {
        elements().filter(element -> element.type.dimension() == dimension).forEach(this::addCell);
        scopes.forEach(scope ->
                scope.surfaces.stream().filter(card -> isOf(card, "ELEMENT")).forEach(card -> addSurface(scope, card)));
        for (Scope scope : scopes) {
            for (Scope.Named<Scope.Element> set : visible(scope, scope.elementSets)) {
                set.members().stream()
                        .filter(element -> element.type.dimension() >= dimension - 1)
                        .forEach(element -> {
                            if (element.cell >= 0) {
                                builder.tagCell(tag(3, set.name()), element.cell);
                            } else {
                                add(set.name(), element.type.cornersOf(element.vertices));
                            }
                        });
            }
        }
        // A surface wins over a node set of its name.
        Set<String> taken = Set.copyOf(tags.keySet());
        for (Scope scope : scopes) {
            List<Scope.Named<Integer>> sets = new ArrayList<>(visible(scope, scope.nodeSets));
            scope.surfaces.stream()
                    .filter(card -> isOf(card, "NODE"))
                    .forEach(card -> sets.add(new Scope.Named<>(
                            qualified(scope, card.require("NAME")),
                            card.data().stream()
                                    .flatMap(line -> line.words().stream()
                                            .limit(1)
                                            .flatMap(word -> scope.verticesCalled(word, line).stream()))
                                    .collect(Collectors.toSet()))));
            for (Scope.Named<Integer> set : sets) {
                if (!taken.contains((dimension - 1) + Card.key(set.name()))) {
                    set.members().forEach(vertex -> builder.tagVertex(tag(dimension - 1, set.name()), vertex));
                }
            }
        }
    }

    private void addCell(Scope.Element element) {
        int[] corners = element.type.cornersOf(element.vertices);
        if (dimension == 2) {
            builder.addFace(corners);
            return;
        }
        element.cell = builder.addCell(element.type.shape(), corners);
        builder.label(element.cell, element.label);
        if (element.type.nodes() > corners.length * 3 / 2) {
            builder.edgeNodes(
                    element.cell, Arrays.copyOfRange(element.vertices, corners.length, corners.length * 5 / 2));
        }
    }

    private void addSurface(Scope scope, Card card) {
        String name = qualified(scope, card.require("NAME"));
        if (card.get("COMBINE").isPresent() || card.get("CROP").isPresent()) {
            builder.warning("The surface " + Words.quote(name)
                    + " is made of others, and is not read. Name those in a list instead.");
            return;
        }
        for (Card.DataLine line : card.data()) {
            List<String> words = line.words();
            String side = words.size() > 1 ? Card.key(words.get(1)) : "";
            for (Scope.Element element :
                    words.isEmpty() ? List.<Scope.Element>of() : scope.elementsCalled(words.get(0), line)) {
                List<int[]> sides = element.type.sidesOf(element.vertices);
                if (element.type.dimension() < dimension) {
                    add(name, element.type.cornersOf(element.vertices));
                } else if (side.matches("S[1-" + sides.size() + "]")) {
                    add(name, sides.get(side.charAt(1) - '1'));
                } else if (side.isEmpty()) {
                    sides.stream().filter(this::isFree).forEach(free -> add(name, free));
                } else {
                    throw line.mistake("Element " + element.label + " has no face " + Words.quote(side)
                            + ". Give S1 to S" + sides.size() + ".");
                }
            }
        }
    }

    /** A surface that names no face has those on the outside of the model. */
    private boolean isFree(int[] side) {
        if (sideCounts.isEmpty()) {
            elements()
                    .filter(element -> element.type.dimension() == dimension)
                    .flatMap(element -> element.type.sidesOf(element.vertices).stream())
                    .forEach(any -> sideCounts.merge(keyOf(any), 1, Integer::sum));
        }
        return sideCounts.getOrDefault(keyOf(side), 0) == 1;
    }

    private static List<Integer> keyOf(int[] side) {
        return Arrays.stream(side).sorted().boxed().toList();
    }

    private void add(String name, int[] corners) {
        if (corners.length > 2) {
            builder.tagFace(tag(2, name), corners);
        } else {
            builder.tagEdge(tag(1, name), corners[0], corners[1]);
        }
    }

    private int tag(int groupDimension, String name) {
        String key = groupDimension + Card.key(name);
        if (!tags.containsKey(key)) {
            builder.name(groupDimension, tags.size() + 1, name);
        }
        return tags.computeIfAbsent(key, unused -> tags.size() + 1);
    }

    private Stream<Scope.Element> elements() {
        return scopes.stream().flatMap(scope -> scope.elements.values().stream());
    }

    private String qualified(Scope scope, String name) {
        return scope.name.isEmpty()
                        || scopes.stream().filter(other -> other.defines(name)).count() < 2
                ? name
                : scope.name + "." + name;
    }

    private static boolean isOf(Card surface, String type) {
        return Card.key(surface.get("TYPE").orElse("ELEMENT")).equals(type);
    }

    /** Abaqus/CAE starts the names of its own helper sets with an underscore. */
    private <T> List<Scope.Named<T>> visible(Scope scope, Map<String, Scope.Named<T>> sets) {
        return sets.values().stream()
                .filter(set -> !set.name().startsWith("_"))
                .map(set -> new Scope.Named<>(qualified(scope, set.name()), set.members()))
                .toList();
    }
}
