package ddr.contact.impl.cholesky;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.numeric.Factor;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.Substitution;
import ddr.contact.impl.cholesky.ordering.Graph;
import ddr.contact.impl.cholesky.ordering.NestedDissection;
import ddr.contact.impl.cholesky.symbolic.Amalgamation;
import ddr.contact.impl.cholesky.symbolic.BlockPattern;
import ddr.contact.impl.cholesky.symbolic.EliminationTree;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.util.BitSet;

/**
 * The order of elimination for a pattern of blocks, and what factorising it will cost. A node is a block row. The result does not
 * depend on the number of workers. Immutable, provided that the caller leaves the pattern's arrays unchanged.
 */
public final class Analysis {
    /** Newton's method takes about six steps, and all but the first repeat a factorisation. */
    private static final int REPEATS = 5;

    /** The share of the work that a repeat has to redo when the changing nodes are spread over the elimination tree. */
    private static final double SPREAD_SHARE = 0.8;

    /** Faster repeats may cost at most so many times the entries. */
    private static final double AFFORDABLE_FILL = 1.5;

    final BlockPattern pattern;
    final Supernodes supernodes;

    private final double entries;
    private final double flops;
    private final double repeatFlops;

    private Analysis(BlockPattern pattern, Graph graph, EliminationTree tree) {
        this.pattern = pattern;
        supernodes = new Amalgamation(tree, pattern.blockSize).supernodes(graph);
        entries = tree.entries(pattern.blockSize);
        flops = tree.flops(pattern.blockSize);
        repeatFlops = repeatFlops(tree, pattern.blockSize);
    }

    /**
     * Analyses the lower block triangle of a symmetric matrix. The arrays are kept, not copied.
     *
     * @param blockSize the unknowns of each node
     * @param rowStart where each block row starts in {@code columns}, and where the last one ends
     * @param columns the block columns of each row, ascending, with the diagonal last
     */
    public static Analysis of(int blockSize, int[] rowStart, int[] columns, Workers workers) {
        return of(blockSize, rowStart, columns, new BitSet(), workers);
    }

    /**
     * Analyses a matrix that will be factorised several times with different {@link NodeChange}s. The changing nodes are eliminated
     * last if that takes fewer operations in all.
     */
    public static Analysis of(int blockSize, int[] rowStart, int[] columns, BitSet changingNodes, Workers workers) {
        BlockPattern pattern = new BlockPattern(blockSize, rowStart, columns);
        pattern.requireNodes(changingNodes);
        Graph graph = Graph.ofLowerTriangle(rowStart, columns, workers);
        int[] order = NestedDissection.order(graph, workers);
        EliminationTree tree = new EliminationTree(graph, order, new BitSet(), workers);
        if (!changingNodes.isEmpty()) {
            EliminationTree postponed = new EliminationTree(graph, order, changingNodes, workers);
            boolean affordable = postponed.entries(blockSize) <= AFFORDABLE_FILL * tree.entries(blockSize);
            if (affordable && totalFlops(postponed, blockSize) < totalFlops(tree, blockSize)) {
                tree = postponed;
            }
        }
        workers.checkCancelled();
        return new Analysis(pattern, graph, tree);
    }

    /** Returns the analysis of the same pattern with some nodes last, whatever that costs, for a {@link SchurComplement}. */
    public Analysis withLast(BitSet nodes, Workers workers) {
        Graph graph = Graph.ofLowerTriangle(pattern.rowStart, pattern.columns, workers);
        return new Analysis(pattern, graph, new EliminationTree(graph, supernodes.order, nodes, workers));
    }

    /** Returns the number of scalar entries in the factor, without the zeros that pad its dense blocks. */
    public long entries() {
        return (long) entries;
    }

    /** Returns the floating-point operations of one factorisation: the sum of the squared column lengths. */
    public double flops() {
        return flops;
    }

    /** Returns an estimate of the operations that new {@link NodeChange}s at the changing nodes take. */
    public double repeatFlops() {
        return repeatFlops;
    }

    /** Returns the memory that a {@link Cholesky} takes, without a work space of one panel for each worker. */
    public long bytes() {
        return Factor.bytes(supernodes) + Structure.bytes(pattern, supernodes) + Substitution.bytes(supernodes);
    }

    private static double totalFlops(EliminationTree tree, int blockSize) {
        return tree.flops(blockSize) + REPEATS * repeatFlops(tree, blockSize);
    }

    private static double repeatFlops(EliminationTree tree, int blockSize) {
        double late = tree.lateFlops(blockSize);
        return late > 0 ? late : SPREAD_SHARE * tree.flops(blockSize);
    }
}
