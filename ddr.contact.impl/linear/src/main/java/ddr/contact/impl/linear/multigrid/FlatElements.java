package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.Permutation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the nodes of elements so flat that a sweep node by node cannot smooth them. */
final class FlatElements {
    /** Width over thickness, as the spreads of the vertices tell it. */
    private static final double FLAT = 25;

    /** A few slivers cost a Krylov method a few steps, which is less than treating them would. */
    private static final double FEW = 0.02;

    /** One sliver this flat can stall a method that restarts. */
    private static final double EXTREME = 1000;

    private FlatElements() {}

    /** Returns the nodes in the solver's numbering. */
    static BitSet nodes(ElementMatrices matrices, Permutation order, double[] coordinates, Workers workers) {
        IndexLists elements = matrices.elementNodes();
        IndexLists vertices = matrices.vertexInterpolation().columns();
        double[] flat = new double[elements.count()];
        workers.forRange(flat.length, (worker, from, to) -> {
            for (int element = from; element < to; element++) {
                flat[element] = aspect(elements, element, vertices, coordinates);
            }
        });
        int[] found = IntStream.range(0, flat.length)
                .filter(element -> flat[element] > FLAT)
                .toArray();
        BitSet nodes = new BitSet();
        boolean harmless =
                found.length < FEW * flat.length && Arrays.stream(found).noneMatch(element -> flat[element] > EXTREME);
        for (int element : harmless ? new int[0] : found) {
            for (int k = 0; k < elements.size(element); k++) {
                nodes.set(order.newOf(elements.get(element, k)));
            }
        }
        return nodes;
    }

    /** With m the second moments about one vertex, the trace of m times that of its inverse is about the squared aspect ratio. */
    private static double aspect(IndexLists elements, int element, IndexLists vertices, double[] coordinates) {
        double[] moments = new double[Block3.SIZE];
        int origin = -1;
        for (int k = 0; k < elements.size(element); k++) {
            int node = elements.get(element, k);
            if (vertices.size(node) == 1) {
                int at = 3 * vertices.get(node, 0);
                origin = origin < 0 ? at : origin;
                for (int entry = 0; entry < Block3.SIZE; entry++) {
                    moments[entry] += (coordinates[at + entry / 3] - coordinates[origin + entry / 3])
                            * (coordinates[at + entry % 3] - coordinates[origin + entry % 3]);
                }
            }
        }
        double trace = 3 * Block3.meanDiagonal(moments, 0);
        Block3.invert(moments, 0, moments, 0);
        return Math.sqrt(trace * 3 * Block3.meanDiagonal(moments, 0)) / 2;
    }
}
