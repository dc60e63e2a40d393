package ddr.contact.impl.cholesky.ordering;

import java.util.Arrays;

/**
 * Orders a small piece of a graph by always eliminating a vertex of least degree. Degrees include the neighbours in the surrounding
 * separators, since those are rows of the factor too. The filled graph is kept as one set of bits for each vertex.
 */
final class MinimumDegree {
    private static final int ELIMINATED = Integer.MAX_VALUE;

    private final int[] vertices;
    private final int words;

    /** Each vertex's neighbours and itself: first those of the piece, then those around it. */
    private final long[] adjacent;

    private final int[] degree;

    /** Reads the piece. The index has an entry of -1 for each vertex of the graph, and is left that way. */
    MinimumDegree(Graph graph, int[] vertices, int[] index) {
        this.vertices = vertices;
        int[] reached = number(graph, vertices, index);
        words = (reached.length + Long.SIZE - 1) / Long.SIZE;
        adjacent = new long[vertices.length * words];
        degree = new int[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            readNeighbours(graph, i, index);
        }
        for (int vertex : reached) {
            index[vertex] = -1;
        }
    }

    /** Writes the piece's vertices to the order from {@code first} on. */
    void order(int[] order, int first) {
        for (int step = 0; step < vertices.length; step++) {
            int pivot = leastDegree();
            order[first + step] = vertices[pivot];
            eliminate(pivot);
        }
    }

    private static int[] number(Graph graph, int[] vertices, int[] index) {
        int capacity = vertices.length;
        for (int i = 0; i < vertices.length; i++) {
            index[vertices[i]] = i;
            capacity += graph.degree(vertices[i]);
        }
        int[] reached = Arrays.copyOf(vertices, capacity);
        int count = vertices.length;
        for (int vertex : vertices) {
            for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
                int other = graph.neighbours[edge];
                if (index[other] < 0) {
                    index[other] = count;
                    reached[count++] = other;
                }
            }
        }
        return Arrays.copyOf(reached, count);
    }

    private void readNeighbours(Graph graph, int i, int[] index) {
        flip(i, i);
        for (int edge = graph.start[vertices[i]]; edge < graph.start[vertices[i] + 1]; edge++) {
            flip(i, index[graph.neighbours[edge]]);
        }
        degree[i] = graph.degree(vertices[i]) + 1;
    }

    private void flip(int row, int bit) {
        adjacent[row * words + bit / Long.SIZE] ^= 1L << (bit % Long.SIZE);
    }

    private int leastDegree() {
        int best = 0;
        for (int i = 1; i < degree.length; i++) {
            if (degree[i] < degree[best]) {
                best = i;
            }
        }
        return best;
    }

    private void eliminate(int pivot) {
        degree[pivot] = ELIMINATED;
        flip(pivot, pivot);
        for (int word = 0; word * Long.SIZE < vertices.length; word++) {
            for (long bits = adjacent[pivot * words + word]; bits != 0; bits &= bits - 1) {
                int neighbour = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                if (neighbour >= vertices.length) {
                    return;
                }
                inherit(neighbour, pivot);
            }
        }
    }

    private void inherit(int vertex, int pivot) {
        flip(vertex, pivot);
        int count = 0;
        for (int word = 0; word < words; word++) {
            long union = adjacent[vertex * words + word] | adjacent[pivot * words + word];
            adjacent[vertex * words + word] = union;
            count += Long.bitCount(union);
        }
        degree[vertex] = count;
    }
}
