package ddr.contact.impl.cholesky.ordering;

import static ddr.contact.impl.cholesky.ordering.Separation.LEFT;
import static ddr.contact.impl.cholesky.ordering.Separation.RIGHT;
import static ddr.contact.impl.cholesky.ordering.Separation.SEPARATOR;

import ddr.contact.api.Workers;

/**
 * Improves a separator in the manner of Fiduccia and Mattheyses. A pass moves separator vertices to one side, best first, which pulls
 * their neighbours on the other side into the separator. It goes on through worse states for a while, and then returns to the best one.
 */
final class Refinement {
    private static final int PASSES = 10;

    /** A pass ends after so many moves without a gain. */
    private static final int PATIENCE = 300;

    /** Neither side grows beyond this share of the graph. */
    private static final double LARGEST_SIDE = 0.7;

    /** A pass also ends at so many times the best cost. */
    private static final double HOPELESS = 1.3;

    private final Workers workers;
    private final GainQueue queue;

    /** The moves of a pass: a vertex that left the separator, or the complement of one that entered it. */
    private final int[] journal;

    private int journalSize;

    /** Prepares for graphs of up to so many vertices. */
    Refinement(int capacity, Workers workers) {
        this.workers = workers;
        queue = new GainQueue(capacity);
        journal = new int[2 * capacity];
    }

    /** Improves a separation in place, and returns it. */
    Separation refine(Separation separation) {
        int side = separation.weight[LEFT] <= separation.weight[RIGHT] ? LEFT : RIGHT;
        int failures = 0;
        for (int pass = 0; pass < PASSES && failures < 2; pass++) {
            workers.checkCancelled();
            failures = improve(separation, side) ? 0 : failures + 1;
            side = opposite(side);
        }
        return separation;
    }

    private boolean improve(Separation separation, int side) {
        enqueueSeparator(separation, opposite(side));
        journalSize = 0;
        Graph graph = separation.graph;
        double best = separation.cost();
        int bestSize = 0;
        int fruitless = 0;
        while (!queue.isEmpty() && fruitless++ < PATIENCE) {
            int vertex = queue.poll();
            if (separation.weight[side] + graph.weight[vertex] > LARGEST_SIDE * graph.totalWeight) {
                break;
            }
            advance(separation, vertex, side);
            double cost = separation.cost();
            if (cost < best) {
                best = cost;
                bestSize = journalSize;
                fruitless = 0;
            } else if (cost > HOPELESS * best) {
                break;
            }
        }
        while (journalSize > bestSize) {
            int move = journal[--journalSize];
            separation.move(move < 0 ? ~move : move, move < 0 ? opposite(side) : SEPARATOR);
        }
        return bestSize > 0;
    }

    private void enqueueSeparator(Separation separation, int yielding) {
        queue.clear();
        byte[] part = separation.part;
        for (int vertex = 0; vertex < part.length; vertex++) {
            if (part[vertex] == SEPARATOR) {
                queue.add(vertex, gain(separation.graph, part, vertex, yielding));
            }
        }
    }

    private static int gain(Graph graph, byte[] part, int vertex, int yielding) {
        int gain = graph.weight[vertex];
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            int other = graph.neighbours[edge];
            // All bits are set if the neighbour is on the yielding side; a branch here would often be mispredicted.
            int mask = ((part[other] ^ yielding) - 1) >> (Integer.SIZE - 1);
            gain -= graph.weight[other] & mask;
        }
        return gain;
    }

    private void advance(Separation separation, int vertex, int side) {
        Graph graph = separation.graph;
        int yielding = opposite(side);
        separation.move(vertex, side);
        journal[journalSize++] = vertex;
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            if (separation.part[graph.neighbours[edge]] == yielding) {
                pull(separation, graph.neighbours[edge], yielding);
            }
        }
    }

    private void pull(Separation separation, int vertex, int yielding) {
        Graph graph = separation.graph;
        separation.move(vertex, SEPARATOR);
        journal[journalSize++] = ~vertex;
        int gain = graph.weight[vertex];
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            int other = graph.neighbours[edge];
            if (separation.part[other] == yielding) {
                gain -= graph.weight[other];
            } else if (separation.part[other] == SEPARATOR) {
                queue.raise(other, graph.weight[vertex]);
            }
        }
        queue.add(vertex, gain);
    }

    private static int opposite(int side) {
        return LEFT + RIGHT - side;
    }
}
