package ddr.contact.impl.cholesky.symbolic;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.ordering.Graph;
import java.util.Arrays;
import java.util.BitSet;

/** The elimination tree of an ordered graph and the length of each block column of the factor. Columns are numbered in postorder. */
public final class EliminationTree {
    public static final int ROOT = -1;

    private static final int CHECK_INTERVAL = 4096;

    /** The node of each column. */
    public final int[] order;

    /** The column of each node. */
    public final int[] position;

    public final int[] parent;

    /** The blocks under the diagonal in each column. */
    public final int[] below;

    private final BitSet lateNodes;

    /** Keeps the given order, except that the late nodes move behind all others. */
    public EliminationTree(Graph graph, int[] givenOrder, BitSet lateNodes, Workers workers) {
        this.lateNodes = lateNodes;
        int[] postponed = postpone(givenOrder, lateNodes);
        int[] unsortedParent = parents(graph, postponed, workers);
        int[] rank = postorderRanks(unsortedParent);
        order = new int[rank.length];
        parent = new int[rank.length];
        for (int column = 0; column < rank.length; column++) {
            order[rank[column]] = postponed[column];
            parent[rank[column]] = unsortedParent[column] == ROOT ? ROOT : rank[unsortedParent[column]];
        }
        position = inverse(order);
        below = countBelow(graph, workers);
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** Returns where each subtree of a forest in postorder begins. */
    public static int[] firstDescendants(int[] parent) {
        int[] first = new int[parent.length];
        Arrays.setAll(first, i -> i);
        for (int i = 0; i < parent.length; i++) {
            if (parent[i] != ROOT) {
                first[parent[i]] = Math.min(first[parent[i]], first[i]);
            }
        }
        return first;
    }

    boolean isLate(int column) {
        return lateNodes.get(order[column]);
    }

    public double entries(int blockSize) {
        double sum = 0;
        for (int blocks : below) {
            sum += blockSize * ((double) blocks * blockSize + (blockSize + 1) / 2.0);
        }
        return sum;
    }

    public double flops(int blockSize) {
        double sum = 0;
        for (int blocks : below) {
            sum += columnFlops(blocks, blockSize);
        }
        return sum;
    }

    public double lateFlops(int blockSize) {
        return lateNodes.stream()
                .mapToDouble(node -> columnFlops(below[position[node]], blockSize))
                .sum();
    }

    private static double columnFlops(int blocksBelow, int blockSize) {
        double sum = 0;
        for (int i = 1; i <= blockSize; i++) {
            double length = (double) blocksBelow * blockSize + i;
            sum += length * length;
        }
        return sum;
    }

    private static int[] postpone(int[] order, BitSet late) {
        int[] result = new int[order.length];
        int nextEarly = 0;
        int nextLate = order.length - late.cardinality();
        for (int node : order) {
            result[late.get(node) ? nextLate++ : nextEarly++] = node;
        }
        return result;
    }

    /** Liu's algorithm, with path compression. */
    private static int[] parents(Graph graph, int[] order, Workers workers) {
        int[] position = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int column = 0; column < order.length; column++) {
            parent[column] = ROOT;
            ancestor[column] = ROOT;
            adoptSubtrees(graph, order[column], position, parent, ancestor);
            if (column % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
        return parent;
    }

    private static void adoptSubtrees(Graph graph, int node, int[] position, int[] parent, int[] ancestor) {
        int column = position[node];
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
            int climber = position[graph.neighbour(edge)];
            while (climber != ROOT && climber < column) {
                int next = ancestor[climber];
                ancestor[climber] = column;
                if (next == ROOT) {
                    parent[climber] = column;
                }
                climber = next;
            }
        }
    }

    /** Parents follow their children, so one sweep up sizes the subtrees and one sweep down places them. */
    private static int[] postorderRanks(int[] parent) {
        int[] size = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            size[i]++;
            if (parent[i] != ROOT) {
                size[parent[i]] += size[i];
            }
        }
        int[] rank = new int[parent.length];
        int[] freeEnd = new int[parent.length];
        int rootsEnd = parent.length;
        for (int i = parent.length - 1; i >= 0; i--) {
            if (parent[i] == ROOT) {
                rank[i] = rootsEnd - 1;
                rootsEnd -= size[i];
            } else {
                rank[i] = freeEnd[parent[i]] - 1;
                freeEnd[parent[i]] -= size[i];
            }
            freeEnd[i] = rank[i];
        }
        return rank;
    }

    /**
     * After Gilbert, Ng and Peyton (1994). A row of the factor is a subtree. It adds 1 at each of its entries in the matrix and takes 1
     * from the common ancestor of consecutive ones and from its root, so sums over subtrees count the rows that reach each column.
     */
    private int[] countBelow(Graph graph, Workers workers) {
        int[] count = new int[order.length];
        int[] lastEntry = new int[order.length];
        int[] ancestor = new int[order.length];
        Arrays.fill(lastEntry, ROOT);
        Arrays.setAll(ancestor, i -> i);
        for (int column = 0; column < order.length; column++) {
            countEntries(graph, column, count, lastEntry, ancestor);
            if (parent[column] != ROOT) {
                ancestor[column] = parent[column];
                count[parent[column]] += count[column];
            }
            if (column % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
        return count;
    }

    private void countEntries(Graph graph, int column, int[] count, int[] lastEntry, int[] ancestor) {
        int node = order[column];
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
            int row = position[graph.neighbour(edge)];
            if (row > column) {
                count[column]++;
                count[lastEntry[row] == ROOT ? row : unfinishedAncestor(ancestor, lastEntry[row])]--;
                lastEntry[row] = column;
            }
        }
    }

    private static int unfinishedAncestor(int[] ancestor, int column) {
        int climber = column;
        while (ancestor[climber] != climber) {
            ancestor[climber] = ancestor[ancestor[climber]];
            climber = ancestor[climber];
        }
        return climber;
    }
}
