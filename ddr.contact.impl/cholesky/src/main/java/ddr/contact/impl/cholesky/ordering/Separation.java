package ddr.contact.impl.cholesky.ordering;

/** A graph's vertices in two sides with no edge between them, and the separator. */
final class Separation {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte SEPARATOR = 2;

    final Graph graph;
    final byte[] part;

    /** The weight of each part. */
    final int[] weight = new int[3];

    Separation(Graph graph, byte[] part) {
        this.graph = graph;
        this.part = part;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            weight[part[vertex]] += graph.weight[vertex];
        }
    }

    void move(int vertex, int to) {
        weight[part[vertex]] -= graph.weight[vertex];
        weight[to] += graph.weight[vertex];
        part[vertex] = (byte) to;
    }

    /** Weighs the separator against the balance of the sides: lower is better. */
    double cost() {
        double product = (weight[LEFT] + 0.5) * (weight[RIGHT] + 0.5);
        return weight[SEPARATOR] / product;
    }

    /** Returns the same separation of a finer graph, given the vertex of this one that each of its vertices went into. */
    Separation project(Graph fine, int[] coarseVertex) {
        byte[] finePart = new byte[fine.size];
        for (int vertex = 0; vertex < fine.size; vertex++) {
            finePart[vertex] = part[coarseVertex[vertex]];
        }
        return new Separation(fine, finePart);
    }

    /** Returns the labels of the vertices in one part of a graph without weights. */
    int[] select(byte wanted, int[] labels) {
        int[] selected = new int[weight[wanted]];
        int count = 0;
        for (int vertex = 0; vertex < graph.size; vertex++) {
            if (part[vertex] == wanted) {
                selected[count++] = labels[vertex];
            }
        }
        return selected;
    }
}
