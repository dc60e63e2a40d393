package ddr.contact.impl.petsc;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.assembly.CoordinateBisection;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares out the nodes and vertices among the ranks, by cutting the elements into equal runs of their order in space. */
final class Partition {
    final int[] elements;
    final Permutation nodes;

    private final ElementMatrices matrices;
    private final Permutation vertices;
    private final int[] firstNodes;
    private final int[] firstVertices;

    Partition(ElementMatrices matrices, int ranks, Workers workers) {
        this.matrices = matrices;
        IndexLists members = matrices.elementNodes();
        double[] centres = new double[3 * members.count()];
        Arrays.setAll(centres, k -> matrices.elementCentre(k / 3).get(k % 3));
        elements = CoordinateBisection.order(centres, workers);
        firstNodes = IntStream.rangeClosed(0, ranks)
                .map(rank -> (int) ((long) elements.length * rank / ranks))
                .toArray();
        nodes = inOrderOfUse(members, elements, matrices.nodeCount(), firstNodes);
        firstVertices = firstNodes.clone();
        vertices = inOrderOfUse(
                matrices.vertexInterpolation().columns(), nodes.oldOfNew, matrices.vertexCount(), firstVertices);
    }

    /** Takes a rank, or their number for the end. */
    int firstNode(int rank) {
        return firstNodes[rank];
    }

    /** Takes the new number. */
    int owner(int node) {
        int rank = Arrays.binarySearch(firstNodes, node);
        rank = rank < 0 ? -rank - 2 : rank;
        while (firstNodes[rank + 1] <= node) {
            rank++;
        }
        return rank;
    }

    /** Returns the {@link Order#LAYOUT} of each rank. */
    IntFunction<Message> layouts(Workers workers) {
        int[] near = new int[nodes.size()];
        int[] far = new int[near.length];
        countBlocks(near, far, workers);
        return rank -> {
            int from = firstNodes[rank];
            int to = firstNodes[rank + 1];
            return withInterpolation(
                    rank,
                    Message.of(Order.LAYOUT)
                            .put(from)
                            .put(Arrays.copyOfRange(near, from, to))
                            .put(Arrays.copyOfRange(far, from, to)));
        };
    }

    private Message withInterpolation(int rank, Message layout) {
        SparseRows rows = matrices.vertexInterpolation();
        int[] own = Arrays.copyOfRange(nodes.oldOfNew, firstNodes[rank], firstNodes[rank + 1]);
        int[] starts = new int[own.length + 1];
        IntStream.range(0, own.length)
                .forEach(k -> starts[k + 1] = starts[k] + rows.columns().size(own[k]));
        // Far from the origin, rotations would be lost beside translations.
        Vector3 origin = matrices.vertex(0);
        return layout.put(firstVertices[rank])
                .put(IntStream.range(3 * firstVertices[rank], 3 * firstVertices[rank + 1])
                        .mapToDouble(k -> matrices.vertex(vertices.oldOf(k / 3))
                                .minus(origin)
                                .get(k % 3))
                        .toArray())
                .put(starts)
                .put(Arrays.stream(own)
                        .flatMap(node -> IntStream.range(0, rows.columns().size(node))
                                .map(k -> vertices.newOf(rows.columns().get(node, k))))
                        .toArray())
                .put(Arrays.stream(own)
                        .boxed()
                        .flatMapToDouble(node ->
                                IntStream.range(0, rows.columns().size(node)).mapToDouble(k -> rows.weight(node, k)))
                        .toArray());
    }

    /** Counts each node's neighbours on its own rank, and on others. */
    private void countBlocks(int[] near, int[] far, Workers workers) {
        IndexLists members = matrices.elementNodes();
        int[] starts = new int[near.length + 1];
        IntStream.range(0, members.count())
                .forEach(element -> membersOf(element).forEach(node -> starts[node]++));
        IntStream.range(0, near.length).forEach(node -> starts[node + 1] += starts[node]);
        int[] around = new int[starts[near.length]];
        IntStream.range(0, members.count())
                .forEach(element -> membersOf(element).forEach(node -> around[--starts[node]] = element));
        workers.forRange(near.length, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                int rank = owner(node);
                int[] neighbours = Arrays.stream(around, starts[node], starts[node + 1])
                        .flatMap(this::membersOf)
                        .sorted()
                        .toArray();
                for (int k = 0; k < neighbours.length; k++) {
                    (neighbours[k] >= firstNodes[rank] && neighbours[k] < firstNodes[rank + 1] ? near : far)[node] +=
                            k == 0 || neighbours[k] != neighbours[k - 1] ? 1 : 0;
                }
            }
        });
    }

    /** Returns the new numbers of an element's nodes. */
    IntStream membersOf(int element) {
        IndexLists members = matrices.elementNodes();
        return IntStream.range(0, members.size(element)).map(k -> nodes.newOf(members.get(element, k)));
    }

    /** Numbers items as a sequence of lists first names them, and turns the first list of each rank into its first item. */
    private static Permutation inOrderOfUse(IndexLists lists, int[] sequence, int items, int[] firsts) {
        int[] order = new int[items];
        BitSet seen = new BitSet(items);
        int count = 0;
        for (int rank = 0, place = 0; rank + 1 < firsts.length; rank++) {
            firsts[rank] = count;
            for (; place < firsts[rank + 1]; place++) {
                for (int k = 0; k < lists.size(sequence[place]); k++) {
                    int item = lists.get(sequence[place], k);
                    if (!seen.get(item)) {
                        seen.set(item);
                        order[count++] = item;
                    }
                }
            }
        }
        for (int item = seen.nextClearBit(0); item < items; item = seen.nextClearBit(item + 1)) {
            order[count++] = item;
        }
        firsts[firsts.length - 1] = items;
        return new Permutation(order);
    }
}
