package ddr.contact.impl.cholesky.ordering;

import static ddr.contact.impl.cholesky.ordering.Separation.LEFT;
import static ddr.contact.impl.cholesky.ordering.Separation.RIGHT;
import static ddr.contact.impl.cholesky.ordering.Separation.SEPARATOR;

import ddr.contact.api.Workers;
import java.util.Arrays;

/**
 * The fewest vertices that part the sources of a graph from its sinks, which by Menger's theorem are one on each of a largest set of
 * disjoint paths. A search enters a vertex, and then leaves from that vertex if it is free, or else from the one before it on its path,
 * which has to find a new way on.
 */
final class MinimumCut {
    private static final int NONE = -1;
    private static final int SOURCE = -2;

    private final Graph graph;
    private final boolean[] source;
    private final boolean[] sink;

    /** The vertex before each one on its path. */
    private final int[] before;

    /** The vertex that the search left to enter each one. */
    private final int[] enteredFrom;

    /** The vertex that the search entered to leave from each one. */
    private final int[] leftThrough;

    /** The source whose search leaves from each vertex. */
    private final int[] root;

    private final boolean[] served;
    private final int[] queue;
    private int queued;

    MinimumCut(Graph graph, boolean[] source, boolean[] sink, Workers workers) {
        this.graph = graph;
        this.source = source;
        this.sink = sink;
        before = new int[graph.size];
        enteredFrom = new int[graph.size];
        leftThrough = new int[graph.size];
        root = new int[graph.size];
        served = new boolean[graph.size];
        queue = new int[graph.size];
        Arrays.fill(before, NONE);
        while (addPaths()) {
            workers.checkCancelled();
        }
    }

    /** Returns the part of a vertex, with the sources on the left. The last search, which found no path, has stopped at the cut. */
    byte part(int vertex) {
        if (leftThrough[vertex] != NONE) {
            return LEFT;
        }
        return enteredFrom[vertex] == NONE ? RIGHT : SEPARATOR;
    }

    /** Searches breadth first from all sources at once. Their trees are disjoint, so each can add one path. */
    private boolean addPaths() {
        Arrays.fill(enteredFrom, NONE);
        Arrays.fill(leftThrough, NONE);
        Arrays.fill(served, false);
        queued = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (source[vertex]) {
                enter(vertex, SOURCE, vertex);
            }
        }
        boolean added = false;
        for (int head = 0; head < queued; head++) {
            int vertex = queue[head];
            if (served[root[vertex]]) {
                continue;
            }
            if (sink[vertex]) {
                served[root[vertex]] = true;
                reroute(vertex);
                added = true;
            } else {
                leave(vertex);
            }
        }
        return added;
    }

    private void leave(int vertex) {
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            if (enteredFrom[graph.neighbours[edge]] == NONE) {
                enter(graph.neighbours[edge], vertex, root[vertex]);
            }
        }
        if (enteredFrom[vertex] == NONE) {
            enter(vertex, vertex, root[vertex]);
        }
    }

    private void enter(int vertex, int from, int tree) {
        enteredFrom[vertex] = from;
        int next = before[vertex] == NONE ? vertex : before[vertex];
        if (next != SOURCE) {
            leftThrough[next] = vertex;
            root[next] = tree;
            queue[queued++] = next;
        }
    }

    private void reroute(int end) {
        int vertex = end;
        while (vertex != SOURCE) {
            int entered = leftThrough[vertex];
            vertex = enteredFrom[entered];
            before[entered] = vertex == entered ? NONE : vertex;
        }
    }
}
