package ddr.contact.impl.linear.sparse;

import ddr.contact.api.Workers;
import java.util.Arrays;

/** A sparse matrix of 3 by 3 blocks, by rows. The kernels read its arrays directly. */
public final class BlockRows {
    private static final int CHUNK = 256;

    public final int columnCount;
    public final int[] starts;
    public final int[] columns;
    public final double[] values;

    public BlockRows(int columnCount, int[] starts, int[] columns, double[] values) {
        this.columnCount = columnCount;
        this.starts = starts;
        this.columns = columns;
        this.values = values;
    }

    /** Builds a matrix whose rows are computed in parallel. Their columns ascend. */
    public static BlockRows build(int rowCount, int columnCount, Workers workers, RowSource source) {
        int[] starts = new int[rowCount + 1];
        RowBuilder[] builders = new RowBuilder[workers.count()];
        RowBuilder.Piece[] pieces = new RowBuilder.Piece[Math.max(1, Chunks.count(rowCount, CHUNK))];
        Chunks.run(workers, rowCount, CHUNK, (worker, from, to) -> {
            if (builders[worker] == null) {
                builders[worker] = new RowBuilder(columnCount);
            }
            RowBuilder builder = builders[worker];
            for (int row = from; row < to; row++) {
                source.addTo(row, builder);
                starts[row + 1] = builder.endRow();
            }
            pieces[from / CHUNK] = builder.take();
        });
        int total = Limits.accumulate(starts);
        BlockRows matrix = new BlockRows(columnCount, starts, new int[total], new double[Block3.SIZE * total]);
        Chunks.run(workers, pieces.length, CHUNK / 4, (worker, from, to) -> {
            for (int piece = from; piece < to; piece++) {
                pieces[piece].copyTo(matrix, starts[piece * CHUNK]);
            }
        });
        return matrix;
    }

    public int rowCount() {
        return starts.length - 1;
    }

    public Transposition transposition() {
        return Transposition.of(starts, columns, columnCount);
    }

    /** Adds a row times x to that row of the sum. */
    public void gather(int row, double[] x, double[] sum) {
        double[] a = values;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        for (int entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
            int at = Block3.SIZE * entry;
            int j = 3 * columns[entry];
            double x0 = x[j];
            double x1 = x[j + 1];
            double x2 = x[j + 2];
            s0 += a[at] * x0 + a[at + 1] * x1 + a[at + 2] * x2;
            s1 += a[at + 3] * x0 + a[at + 4] * x1 + a[at + 5] * x2;
            s2 += a[at + 6] * x0 + a[at + 7] * x1 + a[at + 8] * x2;
        }
        sum[3 * row] += s0;
        sum[3 * row + 1] += s1;
        sum[3 * row + 2] += s2;
    }

    /** Adds factor * block * row to a row being built. */
    public void addMultipleOfRow(int row, double factor, double[] block, int at, RowBuilder sum) {
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            sum.addProduct(columns[entry], factor, block, at, values, Block3.SIZE * entry);
        }
    }

    /**
     * Returns the lower triangle of this square matrix plus its transpose, renumbered.
     *
     * @param wholeDiagonal whether rows that are empty get a diagonal block too
     */
    public BlockRows foldedLower(Permutation order, boolean wholeDiagonal, Workers workers) {
        double[] zero = new double[Block3.SIZE];
        Transposition transposed = transposition();
        return build(rowCount(), columnCount, workers, (row, sum) -> {
            int old = order.oldOf(row);
            if (wholeDiagonal) {
                sum.add(row, 1, zero, 0);
            }
            for (int entry = starts[old]; entry < starts[old + 1]; entry++) {
                int column = order.newOf(columns[entry]);
                if (column <= row) {
                    sum.add(column, 1, values, Block3.SIZE * entry);
                }
            }
            for (int at = transposed.starts[old]; at < transposed.starts[old + 1]; at++) {
                int column = order.newOf(transposed.rows[at]);
                if (column <= row) {
                    sum.addTransposed(column, values, Block3.SIZE * transposed.entries[at]);
                }
            }
        });
    }

    /** Adds a matrix whose blocks all have a place in this one, and returns the rows that changed. */
    public int[] add(BlockRows change) {
        int[] changed = new int[rowCount()];
        int count = 0;
        for (int row = 0; row < rowCount(); row++) {
            int entry = starts[row];
            for (int at = change.starts[row]; at < change.starts[row + 1]; at++) {
                while (columns[entry] != change.columns[at]) {
                    entry++;
                }
                Block3.add(1, change.values, Block3.SIZE * at, values, Block3.SIZE * entry);
            }
            if (change.starts[row] < change.starts[row + 1]) {
                changed[count++] = row;
            }
        }
        return Arrays.copyOf(changed, count);
    }

    /** Computes rows. Several threads call it at once. */
    @FunctionalInterface
    public interface RowSource {
        void addTo(int row, RowBuilder sum);
    }
}
