package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.RowBuilder;
import java.util.BitSet;

/** What other conditions do to the matrix that coarse levels see: W' (A + S) W, where W is {@link Constraint#following}. */
final class ConditionChange {
    private static final int CHUNK = 8192;

    private final BlockRows lower;
    private final Workers workers;

    /** The rows that hold a block of a node that may change. */
    private final boolean[] exposed;

    /** Gets ready for changes at some nodes. */
    ConditionChange(BlockRows lower, BitSet nodes, Workers workers) {
        this.lower = lower;
        this.workers = workers;
        exposed = new boolean[lower.rowCount()];
        boolean[] marked = new boolean[exposed.length];
        nodes.stream().forEach(node -> marked[node] = true);
        Chunks.run(workers, exposed.length, CHUNK, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                exposed[row] = holdsAny(row, marked);
            }
        });
    }

    /** Returns the lower triangle of the change. */
    BlockRows between(NodeConstraints before, NodeConstraints after, BitSet changed) {
        return BlockRows.build(exposed.length, exposed.length, workers, (row, sum) -> {
            if (exposed[row]) {
                boolean whole = changed.get(row);
                for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
                    if (whole || changed.get(lower.columns[entry])) {
                        addFollowed(1, after, row, entry, sum);
                        addFollowed(-1, before, row, entry, sum);
                    }
                }
            }
        });
    }

    private boolean holdsAny(int row, boolean[] marked) {
        boolean any = false;
        for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
            any |= marked[lower.columns[entry]];
        }
        return any;
    }

    private void addFollowed(double sign, NodeConstraints conditions, int row, int entry, RowBuilder sum) {
        int column = lower.columns[entry];
        Constraint left = conditions.at(row);
        Constraint right = conditions.at(column);
        if ((left != null && left.fixed) || (right != null && right.fixed)) {
            return;
        }
        double[] block = new double[Block3.SIZE];
        Block3.add(sign, lower.values, Block3.SIZE * entry, block, 0);
        if (left != null && column == row) {
            Block3.add(sign, left.spring, 0, block, 0);
        }
        if (right != null) {
            block = Block3.product(block, right.following);
        }
        if (left == null) {
            sum.add(column, 1, block, 0);
        } else {
            sum.addTransposedProduct(column, left.following, 0, block, 0);
        }
    }
}
