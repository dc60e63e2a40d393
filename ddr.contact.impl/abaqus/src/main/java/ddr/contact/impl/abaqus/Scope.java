package ddr.contact.impl.abaqus;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The nodes, elements and sets of one instance, or of the assembly or flat model around the instances. */
final class Scope {
    private static final long MOST_MEMBERS = 200_000_000;

    /** That of the instance, or empty. */
    final String name;

    final Map<Integer, Integer> vertices = new HashMap<>();
    final Map<Integer, Element> elements = new LinkedHashMap<>();
    final Map<String, Named<Integer>> nodeSets = new LinkedHashMap<>();
    final Map<String, Named<Element>> elementSets = new LinkedHashMap<>();
    final List<Card> surfaces = new ArrayList<>();

    private final Map<String, Scope> instances;
    private final Placement placement;
    private final MeshBuilder builder;

    Scope(String name, Map<String, Scope> instances, Placement placement, MeshBuilder builder) {
        this.name = name;
        this.instances = instances;
        this.placement = placement;
        this.builder = builder;
    }

    /** An element, equal only to itself. */
    static final class Element {
        final AbaqusElement type;
        final int label;
        final int[] vertices;
        int cell = -1;

        Element(AbaqusElement type, int label, int[] vertices) {
            this.type = type;
            this.label = label;
            this.vertices = vertices;
        }
    }

    /** A set with its name as first spelt. */
    record Named<T>(String name, Set<T> members) {}

    boolean defines(String setOrSurface) {
        String key = Card.key(setOrSurface);
        return nodeSets.containsKey(key)
                || elementSets.containsKey(key)
                || surfaces.stream()
                        .anyMatch(card -> Card.key(card.require("NAME")).equals(key));
    }

    void read(Card card) {
        switch (card.keyword()) {
            case "NODE" -> readNodes(card);
            case "ELEMENT" ->
                AbaqusElement.of(card)
                        .ifPresentOrElse(
                                type -> readElements(card, type),
                                () -> card.get("ELSET").ifPresent(called -> set(elementSets, called)));
            case "NSET" -> {
                Set<Integer> members = set(nodeSets, card.require("NSET"));
                card.get("ELSET")
                        .ifPresent(name -> elementsCalled(name, new Card.DataLine(card.file(), card.line(), ""))
                                .forEach(element ->
                                        Arrays.stream(element.vertices).forEach(members::add)));
                readSet(card, members, scope -> scope.vertices, scope -> scope.nodeSets);
            }
            case "ELSET" ->
                readSet(
                        card,
                        set(elementSets, card.require("ELSET")),
                        scope -> scope.elements,
                        scope -> scope.elementSets);
            case "SURFACE" -> surfaces.add(card);
            case "NGEN", "NCOPY", "NFILL", "NMAP", "ELGEN", "ELCOPY", "SYSTEM" -> {
                if (!card.data().isEmpty() || !card.keyword().equals("SYSTEM")) {
                    throw card.mistake("*" + card.keyword()
                            + " is not read. Import the file into Abaqus/CAE, and write it again from there.");
                }
            }
            case "TIE" ->
                builder.warning(
                        "*TIE is ignored, so tied surfaces must share their nodes or lie on each other node for node.");
            default -> {}
        }
    }

    Collection<Element> elementsCalled(String word, Card.DataLine line) {
        return find(word, line, scope -> scope.elements, scope -> scope.elementSets);
    }

    Collection<Integer> verticesCalled(String word, Card.DataLine line) {
        return find(word, line, scope -> scope.vertices, scope -> scope.nodeSets);
    }

    private void readNodes(Card card) {
        if (!Card.key(card.get("SYSTEM").orElse("R")).equals("R")) {
            throw card.mistake("Only rectangular coordinates are read. Convert the nodes.");
        }
        Set<Integer> members =
                card.get("NSET").map(called -> set(nodeSets, called)).orElseGet(HashSet::new);
        for (Card.DataLine line : card.data()) {
            double[] numbers = line.reals(4);
            Vector3 at = placement.apply(Vector3.of(numbers, 1));
            int vertex = builder.addVertex(at.x(), at.y(), at.z());
            if (vertices.put((int) numbers[0], vertex) != null) {
                throw line.mistake("Node " + (int) numbers[0] + " is defined twice. Number the nodes anew.");
            }
            members.add(vertex);
        }
    }

    private void readElements(Card card, AbaqusElement type) {
        Set<Element> members =
                card.get("ELSET").map(called -> set(elementSets, called)).orElseGet(HashSet::new);
        List<Integer> numbers = new ArrayList<>();
        for (Card.DataLine line : card.data()) {
            line.words().stream().filter(word -> !word.isEmpty()).forEach(word -> numbers.add(line.whole(word)));
            if (numbers.size() == type.nodes() + 1) {
                int[] nodes = numbers.stream()
                        .skip(1)
                        .mapToInt(node -> Optional.ofNullable(vertices.get(node))
                                .orElseThrow(
                                        () -> line.mistake("Node " + node + " is not defined above. Put *NODE first.")))
                        .toArray();
                Element element = new Element(type, numbers.get(0), nodes);
                if (elements.put(element.label, element) != null) {
                    throw line.mistake("Element " + element.label + " is defined twice. Number the elements anew.");
                }
                members.add(element);
                numbers.clear();
            } else if (numbers.size() > type.nodes()
                    || line.equals(card.data().get(card.data().size() - 1))) {
                throw line.mistake("An element of this type has " + type.nodes()
                        + " nodes. The file may be truncated; copy or save it again.");
            }
        }
    }

    private <T> void readSet(
            Card card,
            Set<T> members,
            Function<Scope, Map<Integer, T>> labelled,
            Function<Scope, Map<String, Named<T>>> sets) {
        Scope home = card.get("INSTANCE")
                .map(name -> Optional.ofNullable(instances.get(Card.key(name)))
                        .orElseThrow(
                                () -> card.mistake("There is no instance " + Words.quote(name) + ". Define it first.")))
                .orElse(this);
        for (Card.DataLine line : card.data()) {
            if (card.get("GENERATE").isPresent()) {
                double[] range = line.reals(3);
                long step = (long) Math.max(1, range[2]);
                if (!((range[1] - range[0]) / (double) step < MOST_MEMBERS)) {
                    throw line.mistake("The range is past the limit of " + MOST_MEMBERS + " members. Correct it.");
                }
                for (long label = (int) range[0]; label <= (int) range[1]; label += step) {
                    Optional.ofNullable(labelled.apply(home).get((int) label)).ifPresent(members::add);
                }
            } else {
                line.words().stream()
                        .filter(word -> !word.isEmpty())
                        .forEach(word -> members.addAll(List.copyOf(home.find(word, line, labelled, sets))));
            }
        }
    }

    /** A word is a label or a set, with the name of an instance and a dot before it or not. Labels that are not defined count for nothing. */
    private <T> Collection<T> find(
            String word,
            Card.DataLine line,
            Function<Scope, Map<Integer, T>> labelled,
            Function<Scope, Map<String, Named<T>>> sets) {
        String key = Card.key(word);
        Scope instance = instances.get(key.substring(0, Math.max(0, key.indexOf('.'))));
        Scope home = instance == null ? this : instance;
        String local = instance == null ? key : key.substring(key.indexOf('.') + 1);
        if (!Double.isNaN(Numerals.parse(local))) {
            return Optional.ofNullable(labelled.apply(home).get(line.whole(local))).stream()
                    .toList();
        }
        return Optional.ofNullable(sets.apply(home).get(local))
                .orElseThrow(() -> line.mistake("There is no set " + Words.quote(word) + ". Define it first."))
                .members();
    }

    private static <T> Set<T> set(Map<String, Named<T>> sets, String name) {
        return sets.computeIfAbsent(Card.key(name), unused -> new Named<>(name, new LinkedHashSet<>()))
                .members();
    }
}
