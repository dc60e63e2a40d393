package ddr.contact.impl.flow.space;

import ddr.contact.api.IndexLists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Conductances between nodes. Those along a fracture face are in proportion to its transmissivity. */
public final class FlowNetwork {
    /** Stands for the fracture face of a link that has none. */
    static final int FIXED = -1;

    private final IndexLists links;
    private final double[] fixed;
    /** Of each link that scales with a transmissivity: its place, its fracture face, and its conductance for a transmissivity of 1. */
    private final int[] scaledPlaces;

    private final int[] scaledFaces;
    private final double[] scaledValues;

    private FlowNetwork(int nodeCount, int[] ends, int[] faces, double[] values) {
        IndexLists atNodes = new IndexLists(
                        IntStream.rangeClosed(0, faces.length)
                                .map(link -> 2 * link)
                                .toArray(),
                        ends)
                .transpose(nodeCount);
        int[] starts = new int[nodeCount + 1];
        int[] neighbours = new int[ends.length];
        int[] places = new int[ends.length];
        int[] seenAt = new int[nodeCount];
        Arrays.fill(seenAt, -1);
        for (int node = 0; node < nodeCount; node++) {
            starts[node + 1] = starts[node];
            for (int k = 0; k < atNodes.size(node); k++) {
                int own = 2 * atNodes.get(node, k) + (ends[2 * atNodes.get(node, k)] == node ? 0 : 1);
                int other = ends[own ^ 1];
                if (seenAt[other] < starts[node]) {
                    seenAt[other] = starts[node + 1]++;
                    neighbours[seenAt[other]] = other;
                }
                places[own] = seenAt[other];
            }
        }
        links = new IndexLists(starts, Arrays.copyOf(neighbours, starts[nodeCount]));
        fixed = new double[starts[nodeCount]];
        IntStream.range(0, ends.length)
                .filter(end -> faces[end / 2] == FIXED)
                .forEach(end -> fixed[places[end]] += values[end / 2]);
        int[] scaled = IntStream.range(0, ends.length)
                .filter(end -> faces[end / 2] != FIXED)
                .toArray();
        scaledPlaces = Arrays.stream(scaled).map(end -> places[end]).toArray();
        scaledFaces = Arrays.stream(scaled).map(end -> faces[end / 2]).toArray();
        scaledValues = Arrays.stream(scaled).mapToDouble(end -> values[end / 2]).toArray();
    }

    public IndexLists links() {
        return links;
    }

    /** Returns the conductance of each link, given the transmissivity of each fracture face. */
    public double[] conductances(double[] transmissivities) {
        double[] values = fixed.clone();
        for (int k = 0; k < scaledPlaces.length; k++) {
            values[scaledPlaces[k]] += scaledValues[k] * transmissivities[scaledFaces[k]];
        }
        return values;
    }

    /** Returns what flows out of a node. Its potential comes in two parts, so that a change keeps its digits beside the initial value. */
    public double outflow(int node, double[] conductances, double[] initial, double[] change) {
        double sum = 0;
        for (int k = 0; k < links.size(node); k++) {
            int other = links.get(node, k);
            sum += conductances[links.start(node) + k]
                    * ((initial[node] - initial[other]) + (change[node] - change[other]));
        }
        return sum;
    }

    /** Returns the nodes that can be reached from some, those included. */
    BitSet reachedFrom(BitSet seeds) {
        BitSet reached = (BitSet) seeds.clone();
        int[] queue = Arrays.copyOf(seeds.stream().toArray(), links.count());
        for (int done = 0, count = seeds.cardinality(); done < count; done++) {
            for (int k = 0; k < links.size(queue[done]); k++) {
                int other = links.get(queue[done], k);
                if (!reached.get(other)) {
                    reached.set(other);
                    queue[count++] = other;
                }
            }
        }
        return reached;
    }

    /** Collects links; those between the same nodes add up. */
    static final class Builder {
        private final IntStream.Builder ends = IntStream.builder();
        private final IntStream.Builder faces = IntStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();

        void add(int one, int other, double conductance, int fractureFace) {
            ends.add(one).add(other);
            faces.add(fractureFace);
            values.add(conductance);
        }

        FlowNetwork build(int nodeCount) {
            return new FlowNetwork(
                    nodeCount,
                    ends.build().toArray(),
                    faces.build().toArray(),
                    values.build().toArray());
        }
    }
}
