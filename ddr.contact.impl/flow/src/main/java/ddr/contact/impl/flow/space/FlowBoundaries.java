package ddr.contact.impl.flow.space;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Flow;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.flow.place.Shapes;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nodes on which boundaries hold a pressure, and the faces through which they feed. */
public final class FlowBoundaries {
    private final FlowNodes nodes;
    private final Map<Integer, List<Opening>> held = new TreeMap<>();
    private final List<Opening> fed = new ArrayList<>();
    /** The openings of each surface, under the name that results give it. */
    private final Map<String, List<Opening>> surfaces = new LinkedHashMap<>();

    /** A face, or a fracture's edge, which has no area. */
    private record Opening(int node, Vector3 at, double area, ScalarField field) {
        double value(double time) {
            return FieldValues.at(field, at, time, "pore pressure or inflow of a boundary", Key.Range.ANY);
        }
    }

    FlowBoundaries(Problem problem, Flow flow, FlowNodes nodes, Consumer<String> warnings) {
        this.nodes = nodes;
        Map<Integer, Boundary> owners = new HashMap<>();
        List<Boundary> open = problem.boundaries().stream()
                .filter(boundary -> flow.porePressure(boundary)
                        .or(() -> flow.inflow(boundary))
                        .isPresent())
                .toList();
        for (Boundary boundary : open) {
            boolean holds = flow.porePressure(boundary).isPresent();
            ScalarField field =
                    flow.porePressure(boundary).or(() -> flow.inflow(boundary)).orElseThrow();
            Set<Integer> seen = new HashSet<>();
            for (Group group : boundary.groups()) {
                List<Opening> openings = openings(group, field, holds);
                if (openings.isEmpty()) {
                    warnings.accept("Nothing flows through " + Words.quote(group.name())
                            + ", since it touches no permeable rock" + (holds ? " and no conducting fracture." : "."));
                }
                boolean repeated = open.stream()
                        .flatMap(other -> other.groups().stream())
                        .anyMatch(other -> other.name().equals(group.name()) && other.tag() != group.tag());
                surfaces.put(group.name() + (repeated ? "#" + group.tag() : ""), openings);
                for (Opening opening : openings) {
                    if (opening.area > 0
                            && !owners.computeIfAbsent(opening.node, node -> boundary)
                                    .equals(boundary)) {
                        throw new InputException(
                                "Two boundaries set the flow through " + Words.quote(group.name()) + " at "
                                        + Numerals.place(opening.at) + ". Give each face one pore pressure or inflow.");
                    }
                    if (seen.add(opening.node) || opening.area == 0) {
                        (holds ? held.computeIfAbsent(opening.node, node -> new ArrayList<>(1)) : fed).add(opening);
                    }
                }
            }
        }
    }

    IntStream heldNodes() {
        return held.keySet().stream().mapToInt(Integer::intValue);
    }

    /** Writes the change of pressure at the held nodes. An edge between two surfaces takes their mean. */
    public void hold(double time, double[] changes) {
        held.forEach((node, openings) -> changes[node] = openings.stream()
                        .mapToDouble(opening -> opening.value(time))
                        .average()
                        .orElseThrow()
                - nodes.initialPressure(node));
    }

    /** Adds what enters each node between two times, and returns the total. */
    public double feed(double from, double to, int panels, double[] volumes) {
        Map<ScalarField, Double> uniform = new HashMap<>();
        double total = 0;
        for (Opening opening : fed) {
            double depth = opening.field.isSteady()
                    ? (to - from) * opening.value(to)
                    : opening.field.isUniform()
                            ? uniform.computeIfAbsent(
                                    opening.field, field -> RateIntegral.of(opening::value, from, to, panels))
                            : RateIntegral.of(opening::value, from, to, 1 + panels / 10);
            volumes[opening.node] += depth * opening.area;
            total += depth * opening.area;
        }
        return total;
    }

    /** Returns what leaves through all held nodes, given what flows from each node into the network. */
    public double drainage(IntToDoubleFunction entering) {
        return -heldNodes().mapToDouble(entering).sum();
    }

    /** Returns what leaves through each surface. Two that meet on a fracture's edge share its flow. */
    public Map<String, Double> outflow(double time, IntToDoubleFunction entering) {
        Map<String, Double> rates = new LinkedHashMap<>();
        surfaces.forEach((name, openings) -> rates.put(
                name,
                time == 0
                        ? 0
                        : 0
                                - openings.stream()
                                        .mapToDouble(opening -> {
                                            List<Opening> sharing = held.get(opening.node);
                                            return sharing == null
                                                    ? opening.area * opening.value(time)
                                                    : entering.applyAsDouble(opening.node) / sharing.size();
                                        })
                                        .sum()));
        return rates;
    }

    private List<Opening> openings(Group group, ScalarField field, boolean withEdges) {
        Shapes shapes = nodes.shapes;
        Stream<Opening> faces = Shapes.members(List.of(group))
                .filter(face -> nodes.ofSide(face, 0) >= 0)
                .mapToObj(face ->
                        new Opening(nodes.ofSide(face, 0), shapes.mesh().faceCentre(face), shapes.area(face), field));
        Stream<Opening> edges = Shapes.members(List.of(group))
                .flatMap(face -> Arrays.stream(shapes.edges(face)))
                .distinct()
                .filter(edge -> withEdges && nodes.ofEdge(edge) >= 0)
                .mapToObj(edge -> new Opening(nodes.ofEdge(edge), shapes.middle(edge), 0, field));
        return Stream.concat(faces, edges).toList();
    }
}
