package ddr.contact.impl.contact.support;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The prescribed displacements: which nodes they hold in which directions, their values, and their reactions. */
public final class Supports {
    private static final double AGREEMENT = 1e-6;
    private static final double NUDGE = 1e-6;

    private final DiscreteModel model;
    private final List<Support> supports;
    private final List<Patch> patches = new ArrayList<>();
    private final List<HeldNode> nodes;
    private final BitSet fractureVertices = new BitSet();
    private int holdCount;

    public Supports(DiscreteModel model) {
        this.model = model;
        supports = Support.of(model);
        Map<Integer, HeldNode> byNode = new LinkedHashMap<>();
        for (Support support : supports) {
            for (int face : support.faces()) {
                addPatch(support, face, byNode);
            }
        }
        nodes = List.copyOf(byNode.values());
        nodes.forEach(HeldNode::complete);
        for (int index = 0; index < model.split().fractureFaceCount(); index++) {
            vertices(model.split().fractureFace(index)).forEach(fractureVertices::set);
        }
    }

    public List<HeldNode> nodes() {
        return nodes;
    }

    /** Tells whether no prescribed displacement depends on time. */
    public boolean isSteady() {
        return supports.stream().allMatch(support -> support.value().isSteady());
    }

    /** Tells whether others hold the same nodes in the same directions, and list them in the same order. */
    public boolean holdLike(Supports others) {
        Function<Supports, List<?>> free = of ->
                of.nodes.stream().map(held -> List.of(held.node(), held.free())).toList();
        return free.apply(this).equals(free.apply(others));
    }

    public List<String> warnings() {
        return nodes.stream()
                .flatMap(node -> node.holds().stream())
                .filter(HeldNode.Hold::isCurved)
                .map(hold -> hold.support().name())
                .distinct()
                .map(name -> "The rollers on \"" + name
                        + "\" lie on a curved surface. They act along the mean normal of neighbouring faces,"
                        + " which is only first-order accurate.")
                .toList();
    }

    /**
     * Returns the displacement of each of {@link #nodes} in its held directions.
     *
     * @throws InputException if two supports disagree
     */
    public Vector3[] displacements(double time) {
        double[] values = new double[holdCount];
        double[] onFace = new double[model.largestCellSize()];
        CellKernel kernel = model.space().newKernel();
        for (Patch patch : patches) {
            kernel.select(model.mesh().faceCell(patch.face(), 0));
            kernel.boundaryValues(patch.face(), fromOwnSide(patch), time, onFace);
            for (int k = 0; k < patch.holds().size(); k++) {
                HeldNode.Hold hold = patch.holds().get(k);
                if (!Double.isFinite(onFace[k])) {
                    throw new InputException(
                            "The displacement on \"" + hold.support().name() + "\" is not a finite number "
                                    + where(patch.face(), time) + ". Correct it.");
                }
                values[hold.number()] += onFace[k] * (model.mesh().faceArea(patch.face()) / hold.area());
            }
        }
        double slack = AGREEMENT * Nodal.largest(values);
        Vector3[] displacements = new Vector3[nodes.size()];
        for (int k = 0; k < displacements.length; k++) {
            displacements[k] = nodes.get(k).displacement(values);
            requireAgreement(nodes.get(k), displacements[k], values, slack, time);
        }
        return displacements;
    }

    /** Returns the force of each support on the body, from the unbalanced force at each node. */
    public Map<String, Vector3> reactions(double[] unbalanced) {
        Map<String, Vector3> reactions = new LinkedHashMap<>();
        supports.forEach(support -> reactions.put(support.name(), Vector3.ZERO));
        for (HeldNode node : nodes) {
            Vector3 reaction = Nodal.get(unbalanced, node.node()).times(-1);
            node.holds()
                    .forEach(hold -> reactions.merge(hold.support().name(), node.share(hold, reaction), Vector3::plus));
        }
        reactions.remove(Support.PLANE_STRAIN);
        model.mesh()
                .thickness()
                .ifPresent(thickness -> reactions.replaceAll(
                        (name, force) -> new Vector3(force.x() / thickness, force.y() / thickness, 0)));
        return reactions;
    }

    private void addPatch(Support support, int face, Map<Integer, HeldNode> byNode) {
        List<HeldNode.Hold> holds = new ArrayList<>();
        for (int node : model.space().boundaryNodes(face)) {
            HeldNode held = byNode.computeIfAbsent(node, key -> new HeldNode(node, face));
            HeldNode.Hold hold = held.add(
                    support, support.direction(model.mesh(), face), model.mesh().faceArea(face), holdCount);
            holdCount = Math.max(holdCount, hold.number() + 1);
            holds.add(hold);
        }
        patches.add(new Patch(support, face, holds));
    }

    /** Data may jump where a fracture meets the boundary, so there it is extrapolated from two points just inside the cell. */
    private ScalarField fromOwnSide(Patch patch) {
        ScalarField field = patch.support().value();
        if (field.isUniform() || vertices(patch.face()).noneMatch(fractureVertices::get)) {
            return field;
        }
        Vector3 centre = model.mesh().faceCentre(patch.face());
        return (x, y, z, t) -> {
            Vector3 step = centre.minus(new Vector3(x, y, z)).times(NUDGE);
            return 2 * field.at(x + step.x(), y + step.y(), z + step.z(), t)
                    - field.at(x + 2 * step.x(), y + 2 * step.y(), z + 2 * step.z(), t);
        };
    }

    private void requireAgreement(HeldNode node, Vector3 displacement, double[] values, double slack, double time) {
        double rounding = 1e-14 * Math.sqrt(model.mesh().faceArea(node.face()));
        Set<String> names = new LinkedHashSet<>();
        List<String> given = new ArrayList<>();
        for (HeldNode.Hold hold : node.holds()) {
            if (Math.abs(hold.direction().dot(displacement) - values[hold.number()]) > slack + rounding) {
                names.add(hold.support().name());
                given.add(Phrases.number(values[hold.number()]) + " along " + Phrases.direction(hold.direction())
                        + " on \"" + hold.support().name() + "\"");
            }
        }
        if (!names.isEmpty()) {
            throw new InputException("The displacements on " + Phrases.quoted(names) + " contradict each other "
                    + where(node.face(), time) + ": " + String.join(", but ", given)
                    + ". Make them agree where the surfaces meet, or prescribe fewer components.");
        }
    }

    private String where(int face, double time) {
        return "near "
                + Phrases.point(
                        model.mesh().faceCentre(face), Math.sqrt(model.mesh().faceArea(face))) + " at t = "
                + Phrases.number(time);
    }

    private IntStream vertices(int face) {
        IndexLists vertices = model.mesh().faceVertices();
        return IntStream.range(0, vertices.size(face)).map(k -> vertices.get(face, k));
    }

    /** One support on one face, with the hold that it has on each of the face's nodes. */
    private record Patch(Support support, int face, List<HeldNode.Hold> holds) {}
}
