package ddr.contact.impl.cholesky.symbolic;

import ddr.contact.api.Workers;
import java.util.Arrays;

/** The index lists of a factor: where the matrix's blocks go, the rows of each supernode, and which supernodes update each panel. */
public final class Structure {
    private static final int CHECK_INTERVAL = 256;

    public final Supernodes supernodes;

    /** The column of each node. */
    public final int[] position;

    /** Where the matrix's blocks of each column start in {@link #blockRow} and {@link #blockEntry}. */
    public final int[] blockStart;

    public final int[] blockRow;

    /** The index of each block in the caller's pattern. */
    public final int[] blockEntry;

    /** Where the rows below each supernode start in {@link #rows}. */
    public final int[] rowStart;

    public final int[] rows;

    /** Where the updates of each panel start in {@link #updateSource} and {@link #updateRow}. */
    public final int[] updateStart;

    /** The other supernodes that have rows among a panel's columns, ascending. */
    public final int[] updateSource;

    /** The index in {@link #rows} of the first such row. */
    public final int[] updateRow;

    private final int[] firstDescendant;

    public Structure(BlockPattern pattern, Supernodes supernodes, Workers workers) {
        this.supernodes = supernodes;
        position = EliminationTree.inverse(supernodes.order);
        firstDescendant = EliminationTree.firstDescendants(supernodes.parent);
        blockStart = new int[pattern.nodes + 1];
        blockRow = new int[pattern.blocks()];
        blockEntry = new int[pattern.blocks()];
        sortBlocks(pattern, workers);
        rowStart = new int[supernodes.count + 1];
        rows = new int[Math.toIntExact(supernodes.rowsBelow())];
        collectRows(workers);
        updateStart = new int[supernodes.panels() + 1];
        int[] panelOf = panelOfEachColumn();
        forEachUpdate(panelOf, (panel, source, row) -> updateStart[panel + 1]++);
        accumulate(updateStart);
        updateSource = new int[updateStart[supernodes.panels()]];
        updateRow = new int[updateSource.length];
        int[] next = updateStart.clone();
        forEachUpdate(panelOf, (panel, source, row) -> {
            updateSource[next[panel]] = source;
            updateRow[next[panel]++] = row;
        });
    }

    public static long bytes(BlockPattern pattern, Supernodes supernodes) {
        return Integer.BYTES * (2L * pattern.blocks() + 2L * pattern.nodes + 2 * supernodes.rowsBelow());
    }

    /** Returns a supernode's last child, or -1. */
    public int lastChild(int supernode) {
        return firstDescendant[supernode] < supernode ? supernode - 1 : -1;
    }

    /** Returns the previous child of the same parent, or -1. */
    public int previousSibling(int child) {
        return firstDescendant[child] > firstDescendant[supernodes.parent[child]] ? firstDescendant[child] - 1 : -1;
    }

    /** Returns the column that a row of a supernode's front stands for. */
    public int frontRow(int supernode, int row) {
        int width = supernodes.width(supernode);
        return row < width ? supernodes.start[supernode] + row : rows[rowStart[supernode] + row - width];
    }

    /** Writes, for each column in a supernode's front from row {@code top} on, how far below that row it lies. */
    public void locate(int supernode, int top, int[] place) {
        for (int row = top; row < supernodes.height(supernode); row++) {
            place[frontRow(supernode, row)] = row - top;
        }
    }

    private void sortBlocks(BlockPattern pattern, Workers workers) {
        for (int node = 0; node < pattern.nodes; node++) {
            countBlocks(pattern, node);
        }
        accumulate(blockStart);
        int[] next = blockStart.clone();
        for (int node = 0; node < pattern.nodes; node++) {
            placeBlocks(pattern, node, next);
            if (node % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
    }

    private void countBlocks(BlockPattern pattern, int node) {
        for (int entry = pattern.rowStart[node]; entry < pattern.rowStart[node + 1]; entry++) {
            blockStart[Math.min(position[node], position[pattern.columns[entry]]) + 1]++;
        }
    }

    private void placeBlocks(BlockPattern pattern, int node, int[] next) {
        for (int entry = pattern.rowStart[node]; entry < pattern.rowStart[node + 1]; entry++) {
            int other = position[pattern.columns[entry]];
            int slot = next[Math.min(position[node], other)]++;
            blockRow[slot] = Math.max(position[node], other);
            blockEntry[slot] = entry;
        }
    }

    /** A supernode has the rows of its own blocks and of its children. */
    private void collectRows(Workers workers) {
        int[] seenBy = new int[position.length];
        Arrays.fill(seenBy, -1);
        for (int s = 0; s < supernodes.count; s++) {
            rowStart[s + 1] = rowStart[s];
            addRows(s, blockRow, blockStart[supernodes.start[s]], blockStart[supernodes.start[s + 1]], seenBy);
            for (int child = lastChild(s); child >= 0; child = previousSibling(child)) {
                addRows(s, rows, rowStart[child], rowStart[child + 1], seenBy);
            }
            Arrays.sort(rows, rowStart[s], rowStart[s + 1]);
            if (s % CHECK_INTERVAL == 0) {
                workers.checkCancelled();
            }
        }
    }

    private void addRows(int supernode, int[] candidates, int from, int to, int[] seenBy) {
        int firstBelow = supernodes.start[supernode + 1];
        for (int i = from; i < to; i++) {
            int row = candidates[i];
            if (row >= firstBelow && seenBy[row] != supernode) {
                seenBy[row] = supernode;
                rows[rowStart[supernode + 1]++] = row;
            }
        }
    }

    private int[] panelOfEachColumn() {
        int[] panelOf = new int[position.length];
        for (int panel = 0; panel < supernodes.panels(); panel++) {
            Arrays.fill(panelOf, supernodes.panelStart[panel], supernodes.panelStart[panel + 1], panel);
        }
        return panelOf;
    }

    private void forEachUpdate(int[] panelOf, UpdateVisitor visitor) {
        for (int source = 0; source < supernodes.count; source++) {
            int panel = -1;
            for (int row = rowStart[source]; row < rowStart[source + 1]; row++) {
                if (panelOf[rows[row]] != panel) {
                    panel = panelOf[rows[row]];
                    visitor.visit(panel, source, row);
                }
            }
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    @FunctionalInterface
    private interface UpdateVisitor {
        void visit(int panel, int source, int row);
    }
}
