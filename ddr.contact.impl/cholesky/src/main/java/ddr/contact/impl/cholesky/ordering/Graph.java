package ddr.contact.impl.cholesky.ordering;

import ddr.contact.api.Workers;
import java.util.Arrays;

/** An undirected graph without loops, with each edge listed at both ends. Immutable. */
public final class Graph {
    /** Loops over vertices look for cancellation this often. */
    static final int CHECK_INTERVAL = 4096;

    final int size;
    final int[] start;
    final int[] neighbours;

    /** How many original vertices each vertex stands for. */
    final int[] weight;

    /** How many original edges each edge stands for; empty if that is one throughout. */
    final int[] edgeWeight;

    final int totalWeight;

    Graph(int[] start, int[] neighbours, int[] weight, int[] edgeWeight, int totalWeight) {
        this.size = start.length - 1;
        this.start = start;
        this.neighbours = neighbours;
        this.weight = weight;
        this.edgeWeight = edgeWeight;
        this.totalWeight = totalWeight;
    }

    /** Returns the graph of a symmetric matrix, from the rows of its lower triangle, each of which ends with the diagonal. */
    public static Graph ofLowerTriangle(int[] rowStart, int[] columns, Workers workers) {
        int size = rowStart.length - 1;
        int[] start = new int[size + 1];
        for (int row = 0; row < size; row++) {
            countRow(row, rowStart, columns, start);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        int[] neighbours = new int[start[size]];
        int[] next = start.clone();
        for (int row = 0; row < size; row++) {
            linkRow(row, rowStart, columns, next, neighbours);
            if (row % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
        return unweighted(start, neighbours);
    }

    /** Returns where a vertex's edges start, which is where those of the previous vertex end. */
    public int firstEdge(int vertex) {
        return start[vertex];
    }

    /** Returns the vertex that an edge leads to. */
    public int neighbour(int edge) {
        return neighbours[edge];
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    /**
     * Returns the graph between some vertices, without weights.
     *
     * @param index the place of each vertex among the members, or -1
     */
    Graph subgraph(int[] members, int[] index, Workers workers) {
        int edges = 0;
        for (int vertex : members) {
            edges += degree(vertex);
        }
        int[] subStart = new int[members.length + 1];
        int[] subNeighbours = new int[edges];
        for (int i = 0; i < members.length; i++) {
            subStart[i + 1] = copyEdges(members[i], index, subNeighbours, subStart[i]);
            if (i % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
        return unweighted(subStart, subNeighbours);
    }

    private int copyEdges(int vertex, int[] index, int[] target, int from) {
        int next = from;
        for (int edge = start[vertex]; edge < start[vertex + 1]; edge++) {
            int other = index[neighbours[edge]];
            if (other >= 0) {
                target[next++] = other;
            }
        }
        return next;
    }

    private static Graph unweighted(int[] start, int[] neighbours) {
        int[] weight = new int[start.length - 1];
        Arrays.fill(weight, 1);
        return new Graph(start, neighbours, weight, new int[0], weight.length);
    }

    private static void countRow(int row, int[] rowStart, int[] columns, int[] start) {
        for (int entry = rowStart[row]; entry < rowStart[row + 1] - 1; entry++) {
            start[row + 1]++;
            start[columns[entry] + 1]++;
        }
    }

    private static void linkRow(int row, int[] rowStart, int[] columns, int[] next, int[] neighbours) {
        for (int entry = rowStart[row]; entry < rowStart[row + 1] - 1; entry++) {
            neighbours[next[row]++] = columns[entry];
            neighbours[next[columns[entry]]++] = row;
        }
    }
}
