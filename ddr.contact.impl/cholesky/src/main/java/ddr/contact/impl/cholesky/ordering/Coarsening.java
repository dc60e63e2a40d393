package ddr.contact.impl.cholesky.ordering;

import ddr.contact.api.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Merges the vertices of a graph in small clusters along its heaviest edges. */
final class Coarsening {
    private static final int NONE = -1;

    /** Vertices are visited at random within windows of this size, which keeps their edges in the cache. */
    private static final int WINDOW = 1024;

    /** The first level takes the longest and has no weights to go by, so it merges triples where the others merge pairs. */
    private static final int FIRST_CLUSTER = 3;

    /** The cluster of each vertex. */
    final int[] coarseVertex;

    private final Graph fine;
    private final Workers workers;
    private final long heaviest;

    /** The vertices, cluster by cluster. */
    private final int[] members;

    private final int[] memberStart;
    private int size;

    Coarsening(Graph fine, long heaviest, SplittableRandom random, Workers workers) {
        this.fine = fine;
        this.workers = workers;
        this.heaviest = Math.max(2, heaviest);
        coarseVertex = new int[fine.size];
        members = new int[fine.size];
        memberStart = new int[fine.size + 1];
        Arrays.fill(coarseVertex, NONE);
        int[] visits = new int[Math.min(WINDOW, fine.size)];
        for (int first = 0; first < fine.size; first += WINDOW) {
            workers.checkCancelled();
            clusterWindow(first, Math.min(WINDOW, fine.size - first), visits, random);
        }
    }

    int size() {
        return size;
    }

    Graph contract() {
        int[] start = new int[size + 1];
        int[] weight = new int[size];
        int capacity = (int) Math.min(fine.start[fine.size], (long) size * size) + 1;
        int[] neighbours = new int[capacity];
        int[] edgeWeight = new int[capacity];
        int[] sums = new int[size];
        for (int cluster = 0; cluster < size; cluster++) {
            int end = start[cluster];
            // Not zero, so that the cluster is never listed as its own neighbour.
            sums[cluster] = 1;
            for (int i = memberStart[cluster]; i < memberStart[cluster + 1]; i++) {
                weight[cluster] += fine.weight[members[i]];
                end = sumEdges(members[i], sums, neighbours, end);
            }
            sums[cluster] = 0;
            collect(sums, neighbours, edgeWeight, start[cluster], end);
            start[cluster + 1] = end;
            if (cluster % Graph.CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
        return new Graph(start, neighbours, weight, edgeWeight, fine.totalWeight);
    }

    private void clusterWindow(int first, int count, int[] visits, SplittableRandom random) {
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            visits[i] = visits[other];
            visits[other] = first + i;
        }
        for (int i = 0; i < count; i++) {
            if (coarseVertex[visits[i]] == NONE) {
                cluster(visits[i]);
            }
        }
    }

    private void cluster(int seed) {
        int end = memberStart[size];
        int limit = end + (fine.edgeWeight.length == 0 ? FIRST_CLUSTER : 2);
        long room = heaviest;
        int vertex = seed;
        while (vertex != NONE) {
            coarseVertex[vertex] = size;
            members[end++] = vertex;
            room -= fine.weight[vertex];
            vertex = end < limit ? closestFree(seed, room) : NONE;
        }
        memberStart[++size] = end;
    }

    private int closestFree(int vertex, long room) {
        int best = NONE;
        float bestScore = 0;
        for (int edge = fine.start[vertex]; edge < fine.start[vertex + 1]; edge++) {
            int other = fine.neighbours[edge];
            if (coarseVertex[other] == NONE && fine.weight[other] <= room) {
                float score = fine.edgeWeight.length == 0 ? 1f / fine.degree(other) : fine.edgeWeight[edge];
                if (score > bestScore) {
                    bestScore = score;
                    best = other;
                }
            }
        }
        return best;
    }

    /** Writes every neighbour and keeps only the new ones, since a branch here would be mispredicted half the time. */
    private int sumEdges(int vertex, int[] sums, int[] neighbours, int listed) {
        int[] weights = fine.edgeWeight;
        int[] others = fine.neighbours;
        int end = listed;
        int last = fine.start[vertex + 1];
        for (int edge = fine.start[vertex]; edge < last; edge++) {
            int other = coarseVertex[others[edge]];
            int sum = sums[other];
            neighbours[end] = other;
            end += (sum - 1) >>> (Integer.SIZE - 1);
            sums[other] = sum + (weights.length == 0 ? 1 : weights[edge]);
        }
        return end;
    }

    private static void collect(int[] sums, int[] neighbours, int[] edgeWeight, int from, int to) {
        for (int edge = from; edge < to; edge++) {
            edgeWeight[edge] = sums[neighbours[edge]];
            sums[neighbours[edge]] = 0;
        }
    }
}
