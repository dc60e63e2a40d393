package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/** An interpolation with a 3 by 3 block for each weight. */
final class BlockInterpolation implements Interpolation {
    private static final int ENTRY_CHUNK = 16_384;
    private static final int ROW_CHUNK = 1024;
    private static final int COLUMN_CHUNK = 128;

    private final BlockRows weights;
    private final Transposition transposed;

    /** The blocks in the order of the transposition, so that restricting reads memory in sequence. */
    private final float[] transposedValues;

    private final Workers workers;

    BlockInterpolation(BlockRows weights, Workers workers) {
        this.weights = weights;
        this.workers = workers;
        transposed = weights.transposition();
        transposedValues = new float[weights.values.length];
        Chunks.run(workers, transposed.entries.length, ENTRY_CHUNK, (worker, from, to) -> {
            for (int at = from; at < to; at++) {
                for (int k = 0; k < Block3.SIZE; k++) {
                    transposedValues[Block3.SIZE * at + k] =
                            (float) weights.values[Block3.SIZE * transposed.entries[at] + k];
                }
            }
        });
    }

    @Override
    public void restrict(float[] fine, double[] coarse) {
        Chunks.run(workers, weights.columnCount, COLUMN_CHUNK, (worker, from, to) -> {
            for (int column = from; column < to; column++) {
                restrictTo(column, fine, coarse);
            }
        });
    }

    @Override
    public void prolong(double[] coarse, double[] fine) {
        Chunks.run(workers, weights.rowCount(), ROW_CHUNK, (worker, from, to) -> {
            Arrays.fill(fine, 3 * from, 3 * to, 0);
            for (int row = from; row < to; row++) {
                weights.gather(row, coarse, fine);
            }
        });
    }

    @Override
    public BlockRows halfGalerkin(BlockRows lower) {
        BlockRows right = BlockRows.build(lower.rowCount(), weights.columnCount, workers, (row, sum) -> {
            for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
                int node = lower.columns[entry];
                weights.addMultipleOfRow(node, node == row ? 0.5 : 1, lower.values, Block3.SIZE * entry, sum);
            }
        });
        return BlockRows.build(weights.columnCount, weights.columnCount, workers, (column, sum) -> {
            for (int at = transposed.starts[column]; at < transposed.starts[column + 1]; at++) {
                int row = transposed.rows[at];
                int weight = Block3.SIZE * transposed.entries[at];
                for (int entry = right.starts[row]; entry < right.starts[row + 1]; entry++) {
                    sum.addTransposedProduct(
                            right.columns[entry], weights.values, weight, right.values, Block3.SIZE * entry);
                }
            }
        });
    }

    @Override
    public Interpolation renumbered(Permutation coarseOrder) {
        int[] columns = new int[weights.columns.length];
        Arrays.setAll(columns, at -> coarseOrder.newOf(weights.columns[at]));
        return new BlockInterpolation(
                new BlockRows(weights.columnCount, weights.starts, columns, weights.values), workers);
    }

    private void restrictTo(int column, float[] fine, double[] coarse) {
        float[] a = transposedValues;
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        for (int entry = transposed.starts[column]; entry < transposed.starts[column + 1]; entry++) {
            int at = Block3.SIZE * entry;
            int i = Smoother.STRIDE * transposed.rows[entry];
            s0 += a[at] * fine[i] + a[at + 3] * fine[i + 1] + a[at + 6] * fine[i + 2];
            s1 += a[at + 1] * fine[i] + a[at + 4] * fine[i + 1] + a[at + 7] * fine[i + 2];
            s2 += a[at + 2] * fine[i] + a[at + 5] * fine[i + 1] + a[at + 8] * fine[i + 2];
        }
        coarse[3 * column] = s0;
        coarse[3 * column + 1] = s1;
        coarse[3 * column + 2] = s2;
    }
}
