package ddr.contact.impl.cholesky.numeric;

import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@link NodeChange}s in force, by column. A change at an early node is applied to the matrix. One at a late node commutes with the
 * elimination of the early columns, so it is applied to their Schur complement instead, and the early panels keep that node's rows
 * unchanged.
 */
public final class Changes {
    private final Structure structure;
    private final boolean[] late;
    private @Nullable NodeChange[] changes;
    private boolean anyEarly;
    private boolean anyLate;

    public Changes(Structure structure) {
        this.structure = structure;
        Supernodes supernodes = structure.supernodes;
        changes = new NodeChange[supernodes.order.length];
        late = new boolean[changes.length];
        for (int s = 0; s < supernodes.count; s++) {
            Arrays.fill(late, supernodes.start[s], supernodes.start[s + 1], supernodes.late[s]);
        }
    }

    /** Puts other changes in force, and returns the columns at which they differ from the previous ones. */
    public BitSet replace(List<NodeChange> list) {
        @Nullable NodeChange[] previous = changes;
        changes = byColumn(list);
        anyEarly = list.stream().anyMatch(change -> !late[structure.position[change.node]]);
        anyLate = list.stream().anyMatch(change -> late[structure.position[change.node]]);
        BitSet differing = new BitSet();
        for (int column = 0; column < changes.length; column++) {
            NodeChange before = previous[column];
            NodeChange now = changes[column];
            if (before == null ? now != null : now == null || !now.hasBlocksOf(before)) {
                differing.set(column);
            }
        }
        return differing;
    }

    public boolean isLate(int column) {
        return late[column];
    }

    /** Tells whether any late column, or any early one, has a change. */
    boolean any(boolean lateOnes) {
        return lateOnes ? anyLate : anyEarly;
    }

    /** Returns the change of a column, if it has one and is late or early as asked. */
    @Nullable
    NodeChange at(int column, boolean lateOne) {
        return late[column] == lateOne ? changes[column] : null;
    }

    private @Nullable NodeChange[] byColumn(List<NodeChange> list) {
        int blockLength = structure.supernodes.blockSize * structure.supernodes.blockSize;
        @Nullable NodeChange[] result = new NodeChange[late.length];
        for (NodeChange change : list) {
            if (change.node < 0 || change.node >= result.length || result[structure.position[change.node]] != null) {
                throw new IllegalArgumentException("Node " + change.node + " does not exist or is changed twice.");
            }
            if (change.transform.length != blockLength || change.addend.length != blockLength) {
                throw new IllegalArgumentException(
                        "The blocks of node " + change.node + " need " + blockLength + " entries.");
            }
            result[structure.position[change.node]] = change;
        }
        return result;
    }
}
