package ddr.contact.impl.cholesky;

import java.util.Arrays;

/** One worker's heap copy of the panel that it is assembling. Only blocks on and under the diagonal are meaningful. */
final class PanelSum {
    private final Structure structure;
    private final Supernodes supernodes;
    private final int blockSize;
    private final double[] block;

    /** The row of the panel at which each of the factor's rows lies. */
    private final int[] place;

    private double[] values = new double[0];
    private int[] targetColumns = new int[0];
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
        stride = supernodes.panelWidth(panel) * blockSize;
        size = Math.toIntExact(supernodes.panelSize(panel));
        if (values.length < size) {
            values = new double[Math.max(size, values.length + values.length / 2)];
        }
        if (targetColumns.length < stride) {
            targetColumns = new int[stride];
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

    /** Copies the panel's diagonal to its place in a vector of all unknowns. */
    void writeDiagonal(double[] diagonal) {
        for (int i = 0; i < stride; i++) {
            diagonal[supernodes.panelStart[panel] * blockSize + i] = values[i * stride + i];
        }
    }

    /** Prepares to add an update whose columns are {@code count} of the structure's rows from {@code first} on. */
    void aim(int first, int count) {
        for (int j = 0; j < count; j++) {
            for (int k = 0; k < blockSize; k++) {
                targetColumns[j * blockSize + k] = place[structure.rows[first + j]] * blockSize + k;
            }
        }
    }

    /** Adds a part of the update aimed at: {@code count} of the structure's rows from {@code first} on, each {@code width} wide. */
    void add(double[] update, int first, int count, int width) {
        for (int i = 0; i < count; i++) {
            int target = place[structure.rows[first + i]] * blockSize * stride;
            if (blockSize == 3) {
                addThreeRows(update, i * 3 * width, width, target);
            } else {
                addRows(update, i * blockSize * width, width, target);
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
            for (int j = 0; change != null && j < stride; j++) {
                change.applyTransposed(blockSize, values, row * blockSize * stride + j, stride, block);
            }
        }
        for (int column = 0; column < supernodes.panelWidth(panel); column++) {
            NodeChange change = changes.at(supernodes.panelStart[panel] + column, late);
            if (change != null) {
                changeColumn(change, column * blockSize, height * blockSize);
            }
        }
    }

    private void changeColumn(NodeChange change, int first, int rows) {
        for (int i = first; i < rows; i++) {
            change.applyTransposed(blockSize, values, i * stride + first, 1, block);
        }
        for (int i = 0; i < blockSize; i++) {
            for (int j = 0; j < blockSize; j++) {
                values[(first + i) * stride + first + j] += change.addend[i * blockSize + j];
            }
        }
    }

    private void readBlock(BlockSource source, int row, int column, int entry) {
        int rowNode = supernodes.order[row];
        int columnNode = supernodes.order[column];
        source.read(Math.max(rowNode, columnNode), entry, block);
        int rowStep = rowNode >= columnNode ? stride : 1;
        int columnStep = rowNode >= columnNode ? 1 : stride;
        int corner = (place[row] * stride + place[column]) * blockSize;
        for (int i = 0; i < blockSize; i++) {
            for (int j = 0; j < blockSize; j++) {
                values[corner + i * rowStep + j * columnStep] = block[i * blockSize + j];
            }
        }
    }

    private void addRows(double[] update, int from, int width, int target) {
        for (int k = 0; k < blockSize; k++) {
            for (int j = 0; j < width; j++) {
                values[target + k * stride + targetColumns[j]] += update[from + k * width + j];
            }
        }
    }

    /** The usual block size, with one index looked up for nine sums. */
    private void addThreeRows(double[] update, int from, int width, int target) {
        double[] sum = values;
        for (int j = 0; j < width; j += 3) {
            int to = target + targetColumns[j];
            addThree(update, from + j, sum, to);
            addThree(update, from + width + j, sum, to + stride);
            addThree(update, from + 2 * width + j, sum, to + 2 * stride);
        }
    }

    static void addThree(double[] update, int from, double[] sum, int to) {
        sum[to] += update[from];
        sum[to + 1] += update[from + 1];
        sum[to + 2] += update[from + 2];
    }
}
