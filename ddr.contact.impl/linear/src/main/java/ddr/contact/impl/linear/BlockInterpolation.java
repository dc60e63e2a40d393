package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import java.util.Arrays;

/** An interpolation with a 3 by 3 block for each weight. */
final class BlockInterpolation implements Interpolation {
    private static final int ROW_CHUNK = 1024;
    private static final int COLUMN_CHUNK = 128;

    private final BlockRows weights;
    private final Transposition transposed;
    private final Workers workers;

    BlockInterpolation(BlockRows weights, Workers workers) {
        this.weights = weights;
        this.workers = workers;
        transposed = weights.transposition();
    }

    @Override
    public void restrict(double[] fine, double[] coarse) {
        Chunks.run(workers, weights.columnCount, COLUMN_CHUNK, (worker, from, to) -> {
            Arrays.fill(coarse, 3 * from, 3 * to, 0);
            for (int column = from; column < to; column++) {
                for (int at = transposed.starts[column]; at < transposed.starts[column + 1]; at++) {
                    int i = 3 * transposed.rows[at];
                    Blocks.addRow(fine[i], fine[i + 1], fine[i + 2], weights.values, Blocks.SIZE * transposed.entries[at], coarse, 3 * column);
                }
            }
        });
    }

    @Override
    public void prolong(double[] coarse, double[] fine) {
        Chunks.run(workers, weights.rowCount(), ROW_CHUNK, (worker, from, to) -> {
            Arrays.fill(fine, 3 * from, 3 * to, 0);
            for (int row = from; row < to; row++) {
                weights.gather(row, weights.starts[row + 1], coarse, fine);
            }
        });
    }

    @Override
    public BlockRows halfGalerkin(BlockRows lower) {
        BlockRows right = BlockRows.build(lower.rowCount(), weights.columnCount, workers, (row, sum) -> {
            for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
                int node = lower.columns[entry];
                weights.addMultipleOfRow(node, node == row ? 0.5 : 1, lower.values, Blocks.SIZE * entry, sum);
            }
        });
        return BlockRows.build(weights.columnCount, weights.columnCount, workers, (column, sum) -> {
            for (int at = transposed.starts[column]; at < transposed.starts[column + 1]; at++) {
                int row = transposed.rows[at];
                int weight = Blocks.SIZE * transposed.entries[at];
                for (int entry = right.starts[row]; entry < right.starts[row + 1]; entry++) {
                    sum.addTransposedProduct(right.columns[entry], weights.values, weight, right.values, Blocks.SIZE * entry);
                }
            }
        });
    }

    @Override
    public Interpolation renumbered(Permutation coarseOrder) {
        int[] columns = new int[weights.columns.length];
        Arrays.setAll(columns, at -> coarseOrder.newOf(weights.columns[at]));
        return new BlockInterpolation(new BlockRows(weights.columnCount, weights.starts, columns, weights.values), workers);
    }
}
