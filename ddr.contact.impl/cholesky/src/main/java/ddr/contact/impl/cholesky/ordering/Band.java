package ddr.contact.impl.cholesky.ordering;

import static ddr.contact.impl.cholesky.ordering.Separation.LEFT;
import static ddr.contact.impl.cholesky.ordering.Separation.RIGHT;
import static ddr.contact.impl.cholesky.ordering.Separation.SEPARATOR;

import ddr.contact.api.Workers;
import java.util.Arrays;

/**
 * The vertices near a separator in a graph without weights. The smallest separator among them can be found exactly, which smooths the
 * bulges that single moves cannot (Sanders and Schulz, 2016).
 */
final class Band {
    /** The band takes from each side up to so many times the separator's vertices. */
    private static final int THICKNESS = 4;

    /** It takes no more than this share of a side, which bounds the loss of balance. */
    private static final double LARGEST_SHARE = 0.3;

    private final Separation separation;
    private final Graph graph;

    /** The place of each vertex among the members, or -1. */
    private final int[] index;

    private final int[] members;

    Band(Separation separation) {
        this.separation = separation;
        graph = separation.graph;
        index = new int[graph.size];
        Arrays.fill(index, -1);
        members = grow();
    }

    /** Returns a separation with the smallest separator inside the band. */
    Separation cut(Workers workers) {
        MinimumCut cut = new MinimumCut(graph.subgraph(members, index, workers), border(LEFT), border(RIGHT), workers);
        byte[] part = separation.part.clone();
        for (int i = 0; i < members.length; i++) {
            part[members[i]] = cut.part(i);
        }
        return new Separation(graph, part);
    }

    private int[] grow() {
        int[] room = new int[separation.weight.length];
        Arrays.setAll(room, side -> (int)
                Math.min((double) THICKNESS * separation.weight[SEPARATOR], LARGEST_SHARE * separation.weight[side]));
        int[] queue = new int[separation.weight[SEPARATOR] + room[LEFT] + room[RIGHT]];
        int end = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (separation.part[vertex] == SEPARATOR) {
                index[vertex] = end;
                queue[end++] = vertex;
            }
        }
        for (int head = 0; head < end && end < queue.length; head++) {
            end = spread(queue[head], room, queue, end);
        }
        return Arrays.copyOf(queue, end);
    }

    private int spread(int vertex, int[] room, int[] queue, int queued) {
        int end = queued;
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            int other = graph.neighbours[edge];
            if (index[other] < 0 && room[separation.part[other]] > 0) {
                room[separation.part[other]]--;
                index[other] = end;
                queue[end++] = other;
            }
        }
        return end;
    }

    /** Marks the members that touch what the band leaves of a side. */
    private boolean[] border(byte side) {
        boolean[] border = new boolean[members.length];
        for (int i = 0; i < members.length; i++) {
            border[i] = touches(members[i], side);
        }
        return border;
    }

    private boolean touches(int vertex, byte side) {
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
            if (index[graph.neighbours[edge]] < 0 && separation.part[graph.neighbours[edge]] == side) {
                return true;
            }
        }
        return false;
    }
}
