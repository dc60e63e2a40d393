package ddr.contact.impl.flow.space;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Well;
import ddr.contact.impl.flow.place.Locator;
import ddr.contact.impl.flow.place.Shapes;
import java.util.List;
import java.util.function.Consumer;

/** A well in the network. One with a rate at a point feeds its completions equally; any other is a node linked to them. */
public final class PlacedWell {
    /** A bore that is wider than its cell has this share of the usual resistance, and so holds the cell's pressure. */
    private static final double NEGLIGIBLE = 1e-6;

    public final Well well;
    /** The well's own node, or -1. */
    public final int node;

    private final FlowNodes nodes;
    private final List<Completions.Completion> completions;
    private final Vector3 at;

    PlacedWell(Well well, FlowNodes nodes, double viscosity, FlowNetwork.Builder network, Consumer<String> warnings) {
        this.well = well;
        this.nodes = nodes;
        Completions finder = new Completions(well, nodes, viscosity);
        completions = finder.find(warnings);
        Locator locator = new Locator(nodes.shapes);
        at = well.ends().size() == 1 && !well.fractures().isEmpty()
                ? locator.onFaces(
                                well.ends().get(0),
                                Shapes.members(well.fractures()).toArray())
                        .at()
                : locator.inMesh(well.ends().get(0));
        if (well.isByRate() && well.ends().size() == 1) {
            node = -1;
            return;
        }
        node = nodes.add(nodes.initialPotentials()[completions.get(0).node()] + nodes.hydrostatic(at), at);
        for (Completions.Completion completion : completions) {
            network.add(node, completion.node(), 1 / resistance(completion), completion.fractureFace());
            if (completion.resistance() <= 0) {
                warnings.accept(
                        finder.subject()
                                + "is wide beside the cells around it, so they take its pressure. That understates the resistance near it; use larger cells there.");
            }
        }
    }

    /** Returns the rate or the pressure. */
    public double scheduled(double time) {
        return FieldValues.at(well.schedule(), at, time, "schedule of a well", Key.Range.ANY);
    }

    /** Shares out a volume that the well's rate has added. */
    public void feed(double volume, double[] volumes) {
        if (node >= 0) {
            volumes[node] += volume;
        } else {
            completions.forEach(completion -> volumes[completion.node()] += volume / completions.size());
        }
    }

    /** Returns the whole pressure that a rate needs. */
    public double pressure(double rate, double[] changes, double[] transmissivities) {
        double sum = node < 0 ? 0 : rate;
        double weights = 0;
        for (Completions.Completion completion : completions) {
            double resistance = (node < 0 ? completion.resistance() : resistance(completion))
                    / (completion.fractureFace() == FlowNetwork.FIXED
                            ? 1
                            : transmissivities[completion.fractureFace()]);
            double potential = nodes.initialPotentials()[completion.node()] + changes[completion.node()];
            sum += node < 0 ? potential + rate / completions.size() * resistance : potential / resistance;
            weights += node < 0 ? 1 : 1 / resistance;
        }
        return sum / weights + nodes.hydrostatic(at);
    }

    private static double resistance(Completions.Completion completion) {
        return Math.max(completion.resistance(), NEGLIGIBLE * completion.usual());
    }
}
