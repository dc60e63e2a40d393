package ddr.contact.impl.cholesky.symbolic;

import static ddr.contact.impl.cholesky.symbolic.EliminationTree.ROOT;

import ddr.contact.impl.cholesky.ordering.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Merges columns into supernodes wherever the zeros that this stores cost less than handling the columns apart. */
public final class Amalgamation {
    /** A separate supernode scatters its update, which costs about as much as so many columns of zeros. */
    private static final double ZERO_COLUMNS = 3;

    /** The fixed cost of a supernode, in zeros. */
    private static final double ZEROS = 200;

    private final EliminationTree tree;
    private final int blockSize;

    /** The number of columns in the supernode that ends with each column. */
    private final int[] width;

    /** The last column of each column's supernode. */
    private final int[] top;

    public Amalgamation(EliminationTree tree, int blockSize) {
        this.tree = tree;
        this.blockSize = blockSize;
        int size = tree.parent.length;
        width = new int[size];
        top = new int[size];
        int[] first = EliminationTree.firstDescendants(tree.parent);
        for (int column = 0; column < size; column++) {
            width[column] = 1;
            top[column] = column;
            absorbChildren(column, first);
        }
        for (int column = size - 1; column >= 0; column--) {
            top[column] = top[top[column]];
        }
    }

    public Supernodes supernodes(Graph graph) {
        int[] tops = IntStream.range(0, top.length)
                .filter(column -> top[column] == column)
                .toArray();
        int[] index = new int[top.length];
        int[] start = new int[tops.length + 1];
        for (int s = 0; s < tops.length; s++) {
            index[tops[s]] = s;
            start[s + 1] = start[s] + width[tops[s]];
        }
        int[] parent = new int[tops.length];
        int[] below = new int[tops.length];
        boolean[] late = new boolean[tops.length];
        for (int s = 0; s < tops.length; s++) {
            int above = tree.parent[tops[s]];
            parent[s] = above == ROOT ? ROOT : index[top[above]];
            below[s] = tree.below[tops[s]];
            late[s] = tree.isLate(tops[s]);
        }
        return new Supernodes(blockSize, orderByFirstNeighbour(graph, index, start), start, parent, below, late);
    }

    /** The child with the longest column goes first, since it needs the fewest zeros. */
    private void absorbChildren(int column, int[] first) {
        int longest = ROOT;
        for (int child = column - 1; child >= first[column]; child = first[child] - 1) {
            if (longest == ROOT || tree.below[child] > tree.below[longest]) {
                longest = child;
            }
        }
        if (longest != ROOT) {
            absorbIfCheap(longest, column);
        }
        for (int child = column - 1; child >= first[column]; child = first[child] - 1) {
            if (child != longest) {
                absorbIfCheap(child, column);
            }
        }
    }

    private void absorbIfCheap(int child, int column) {
        double missingRows = (double) width[column] + tree.below[column] - tree.below[child];
        double zeros = missingRows * width[child] * blockSize * blockSize;
        if (tree.isLate(child) == tree.isLate(column)
                && zeros <= ZERO_COLUMNS * blockSize * tree.below[child] + ZEROS) {
            width[column] += width[child];
            top[child] = column;
        }
    }

    /**
     * A supernode is dense, so the order inside it is free. Nodes that the same subtree reaches first are put side by side, which
     * turns that subtree's updates into few and wide ones.
     */
    private int[] orderByFirstNeighbour(Graph graph, int[] index, int[] start) {
        long[] keys = new long[top.length];
        int[] next = start.clone();
        for (int column = 0; column < top.length; column++) {
            keys[next[index[top[column]]]++] =
                    (long) firstNeighbour(graph, column) << Integer.SIZE | tree.order[column];
        }
        for (int s = 0; s + 1 < start.length; s++) {
            Arrays.sort(keys, start[s], start[s + 1]);
        }
        int[] order = new int[top.length];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }

    private int firstNeighbour(Graph graph, int column) {
        int node = tree.order[column];
        int first = column;
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
            first = Math.min(first, tree.position[graph.neighbour(edge)]);
        }
        return first;
    }
}
