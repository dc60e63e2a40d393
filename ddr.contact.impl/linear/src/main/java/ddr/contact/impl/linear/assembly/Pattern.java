package ddr.contact.impl.linear.assembly;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Limits;
import ddr.contact.impl.linear.sparse.Sorting;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/** Finds which blocks of the lower triangle the elements fill. */
public final class Pattern {
    private static final int CHUNK = 1024;

    private final Layout layout;
    private final Transposition nodeElements;

    /** For each node, one more than the last row in which it was met. */
    private final int[] met;

    private int[] columns = new int[CHUNK];
    private int length;

    private Pattern(Layout layout, Transposition nodeElements) {
        this.layout = layout;
        this.nodeElements = nodeElements;
        met = new int[layout.nodeCount()];
    }

    /** Returns a matrix of zeros with room for every element. Each row ends with its diagonal block. */
    public static BlockRows emptyMatrix(Layout layout, Transposition nodeElements, Workers workers) {
        int size = layout.nodeCount();
        int[] starts = new int[size + 1];
        Pattern[] finders = new Pattern[workers.count()];
        int[][] pieces = new int[Math.max(1, Chunks.count(size, CHUNK))][];
        Chunks.run(workers, size, CHUNK, (worker, from, to) -> {
            if (finders[worker] == null) {
                finders[worker] = new Pattern(layout, nodeElements);
            }
            Pattern finder = finders[worker];
            finder.length = 0;
            for (int row = from; row < to; row++) {
                starts[row + 1] = finder.addRow(row);
            }
            pieces[from / CHUNK] = Arrays.copyOf(finder.columns, finder.length);
        });
        int[] columns = new int[Limits.accumulate(starts)];
        for (int piece = 0; piece < pieces.length; piece++) {
            System.arraycopy(pieces[piece], 0, columns, starts[piece * CHUNK], pieces[piece].length);
        }
        return new BlockRows(size, starts, columns, new double[Block3.SIZE * columns.length]);
    }

    private int addRow(int row) {
        int first = length;
        for (int at = nodeElements.starts[row]; at < nodeElements.starts[row + 1]; at++) {
            int element = nodeElements.rows[at];
            for (int k = layout.starts[element]; k < layout.starts[element + 1]; k++) {
                int node = layout.nodes[k];
                if (node < row && met[node] != row + 1) {
                    met[node] = row + 1;
                    append(node);
                }
            }
        }
        Sorting.sort(columns, first, length);
        append(row);
        return length - first;
    }

    private void append(int column) {
        if (length == columns.length) {
            columns = Arrays.copyOf(columns, 2 * length);
        }
        columns[length++] = column;
    }
}
