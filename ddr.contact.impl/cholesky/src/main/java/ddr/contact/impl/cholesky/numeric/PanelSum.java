package ddr.contact.impl.cholesky.numeric;

import ddr.contact.impl.cholesky.dense.Tile;
import ddr.contact.impl.cholesky.symbolic.Structure;
import ddr.contact.impl.cholesky.symbolic.Supernodes;
import java.util.Arrays;

/** One worker's heap copy of the panel that it is assembling, by columns. Only blocks on and under the diagonal are meaningful. */
final class PanelSum {
    private final Structure structure;
    private final Supernodes supernodes;
    private final int blockSize;
    private final double[] block;

    /** The row of the panel at which each of the factor's rows lies. */
    private final int[] place;

    private double[] values = new double[0];
    private int[] targetRows = new int[0];
    private int panel;
    private int stride;
    private int size;

    PanelSum(Structure structure) {
        this.structure = structure;
        supernodes = structure.supernodes;
        blockSize = supernodes.blockSize;
        block = new double[blockSize * blockSize];
        place = new int[supernodes.order.length];
    }

    /** Turns to another panel, whose values are undefined until they are read. */
    void begin(int next) {
        panel = next;
        stride = supernodes.panelHeight(panel) * blockSize;
        size = Math.toIntExact(supernodes.panelSize(panel));
        if (values.length < size) {
            values = new double[Math.max(size, values.length + values.length / 2)];
        }
        if (targetRows.length < stride) {
            targetRows = new int[stride];
        }
        structure.locate(supernodes.owner[panel], supernodes.panelTop(panel), place);
    }

    void read(BlockSource source) {
        Arrays.fill(values, 0, size, 0);
        for (int column = supernodes.panelStart[panel]; column < supernodes.panelStart[panel + 1]; column++) {
            for (int slot = structure.blockStart[column]; slot < structure.blockStart[column + 1]; slot++) {
                readBlock(source, structure.blockRow[slot], column, structure.blockEntry[slot]);
            }
        }
    }

    void read(Tile tile) {
        tile.values().get(tile.offset(), values, 0, size);
    }

    void write(Tile tile) {
        tile.values().put(tile.offset(), values, 0, size);
    }

    /** Prepares to add an update whose rows are {@code count} of the structure's rows from {@code first} on. */
    void aim(int first, int count) {
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < blockSize; k++) {
                targetRows[j * blockSize + k] = place[structure.rows[first + j]] * blockSize + k;
            }
        }
    }

    /** Adds {@code count} block columns of the update aimed at, which are the structure's rows from {@code first} on. */
    void add(double[] update, int first, int count, int height) {
        for (int j = 0; j < count; j++) {
            int target = place[structure.rows[first + j]] * blockSize * stride;
            if (blockSize == 3) {
                addThreeColumns(update, j * 3 * height, height, target);
            } else {
                addColumns(update, j * blockSize * height, height, target);
            }
        }
    }

    /** Applies the changes of the late columns, or those of the early ones. */
    void change(Changes changes, boolean late) {
        if (!changes.any(late)) {
            return;
        }
        int top = supernodes.panelTop(panel);
        int height = supernodes.panelHeight(panel);
        for (int row = 0; row < height; row++) {
            NodeChange change = changes.at(structure.frontRow(supernodes.owner[panel], top + row), late);
            for (int j = 0; change != null && j < supernodes.panelUnknowns(panel); j++) {
                change.applyTransposed(blockSize, values, j * stride + row * blockSize, 1, block);
            }
        }
        for (int column = 0; column < supernodes.panelWidth(panel); column++) {
            NodeChange change = changes.at(supernodes.panelStart[panel] + column, late);
            if (change != null) {
                changeColumn(change, column * blockSize);
            }
        }
    }

    private void changeColumn(NodeChange change, int first) {
        for (int i = first; i < stride; i++) {
            change.applyTransposed(blockSize, values, first * stride + i, stride, block);
        }
        for (int i = 0; i < blockSize; i++) {
            for (int j = 0; j < blockSize; j++) {
                values[(first + j) * stride + first + i] += change.addend[i * blockSize + j];
            }
        }
    }

    private void readBlock(BlockSource source, int row, int column, int entry) {
        int rowNode = supernodes.order[row];
        int columnNode = supernodes.order[column];
        source.read(Math.max(rowNode, columnNode), entry, block);
        int rowStep = rowNode >= columnNode ? 1 : stride;
        int columnStep = rowNode >= columnNode ? stride : 1;
        int corner = (place[column] * stride + place[row]) * blockSize;
        for (int i = 0; i < blockSize; i++) {
            for (int j = 0; j < blockSize; j++) {
                values[corner + i * rowStep + j * columnStep] = block[i * blockSize + j];
            }
        }
    }

    private void addColumns(double[] update, int from, int height, int target) {
        for (int k = 0; k < blockSize; k++) {
            for (int i = 0; i < height; i++) {
                values[target + k * stride + targetRows[i]] += update[from + k * height + i];
            }
        }
    }

    /** The usual block size, with one index looked up for nine sums. */
    private void addThreeColumns(double[] update, int from, int height, int target) {
        double[] sum = values;
        for (int i = 0; i < height; i += 3) {
            int to = target + targetRows[i];
            addThree(update, from + i, sum, to);
            addThree(update, from + height + i, sum, to + stride);
            addThree(update, from + 2 * height + i, sum, to + 2 * stride);
        }
    }

    static void addThree(double[] update, int from, double[] sum, int to) {
        sum[to] += update[from];
        sum[to + 1] += update[from + 1];
        sum[to + 2] += update[from + 2];
    }
}
