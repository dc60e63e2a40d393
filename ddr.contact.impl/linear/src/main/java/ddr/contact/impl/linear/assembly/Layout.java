package ddr.contact.impl.linear.assembly;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Dissection;
import ddr.contact.impl.linear.sparse.Permutation;

/** The solver's own order of elements and nodes, which keeps neighbours close in memory. */
public final class Layout {
    private static final int CHUNK = 4096;

    /** Nodes by the number of their vertices. Sweeps converge best over vertices, then faces, then edges. */
    private static final int[] KINDS = {1, 3, 2};

    /** The caller's number of each element. */
    public final int[] elements;

    /** The nodes of element e, in their local order, are {@code nodes[starts[e] .. starts[e + 1])}. */
    public final int[] starts;

    public final int[] nodes;
    public final Dissection dissection;

    /** For each node, the first element that holds it, as a fraction of their number: its place along the bisection. */
    public final double[] places;

    public Layout(ElementMatrices matrices, Workers workers) {
        IndexLists elementNodes = matrices.elementNodes();
        int count = elementNodes.count();
        elements = CoordinateBisection.order(centres(matrices, workers), workers);
        starts = new int[count + 1];
        for (int element = 0; element < count; element++) {
            starts[element + 1] = starts[element] + elementNodes.size(elements[element]);
        }
        nodes = new int[starts[count]];
        Chunks.run(workers, count, CHUNK, (worker, from, to) -> {
            for (int element = from; element < to; element++) {
                for (int at = starts[element]; at < starts[element + 1]; at++) {
                    nodes[at] = elementNodes.get(elements[element], at - starts[element]);
                }
            }
        });
        double[] oldPlaces = new double[matrices.nodeCount()];
        // About half of an element's pairs of nodes are new to the lower triangle.
        dissection = dissect(
                Dissection.depthFor((long) nodes.length * nodes.length / Math.max(1, 4L * count)),
                oldPlaces,
                matrices.vertexInterpolation().columns());
        Permutation order = dissection.order();
        Chunks.run(workers, nodes.length, 16 * CHUNK, (worker, from, to) -> {
            for (int at = from; at < to; at++) {
                nodes[at] = order.newOf(nodes[at]);
            }
        });
        places = new double[oldPlaces.length];
        for (int node = 0; node < places.length; node++) {
            places[node] = oldPlaces[order.oldOf(node)];
        }
    }

    public int nodeCount() {
        return places.length;
    }

    private static double[] centres(ElementMatrices matrices, Workers workers) {
        int count = matrices.elementNodes().count();
        double[] centres = new double[3 * count];
        Chunks.run(workers, count, CHUNK, (worker, from, to) -> {
            for (int element = from; element < to; element++) {
                Vector3 centre = matrices.elementCentre(element);
                centres[3 * element] = centre.x();
                centres[3 * element + 1] = centre.y();
                centres[3 * element + 2] = centre.z();
            }
        });
        return centres;
    }

    /** Puts each node in the lowest part that covers all of its elements. */
    private Dissection dissect(int depth, double[] oldPlaces, IndexLists vertices) {
        int[] parts = new int[oldPlaces.length];
        int[] sequence = new int[parts.length];
        int count = 0;
        for (int leaf = 0; leaf < 1 << depth; leaf++) {
            int part = (1 << depth) + leaf;
            int end = CoordinateBisection.start(elements.length, depth, leaf + 1);
            for (int element = CoordinateBisection.start(elements.length, depth, leaf); element < end; element++) {
                for (int at = starts[element]; at < starts[element + 1]; at++) {
                    int node = nodes[at];
                    if (parts[node] == 0) {
                        parts[node] = part;
                        sequence[count++] = node;
                        oldPlaces[node] = (double) element / elements.length;
                    } else {
                        parts[node] = Dissection.commonPart(parts[node], part);
                    }
                }
            }
        }
        for (int node = 0; node < parts.length; node++) {
            if (parts[node] == 0) {
                parts[node] = 1;
                sequence[count++] = node;
            }
        }
        return new Dissection(depth, parts, byKind(sequence, vertices));
    }

    /** Sorts nodes by kind, and keeps the order within each. */
    private static int[] byKind(int[] sequence, IndexLists vertices) {
        int[] sorted = new int[sequence.length];
        int count = 0;
        for (int kind : KINDS) {
            for (int node : sequence) {
                if (Math.max(1, Math.min(3, vertices.size(node))) == kind) {
                    sorted[count++] = node;
                }
            }
        }
        return sorted;
    }
}
