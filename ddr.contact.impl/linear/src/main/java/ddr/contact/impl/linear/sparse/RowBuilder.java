package ddr.contact.impl.linear.sparse;

import java.util.Arrays;

/** Sums blocks into one sparse row after another, for one thread. */
public final class RowBuilder {
    /** For each column, one more than its place in the current row, or zero. */
    private final int[] places;

    private int[] rowColumns = new int[64];
    private double[] rowValues = new double[64 * Block3.SIZE];
    private int rowLength;
    private int[] columns = new int[1024];
    private double[] values = new double[1024 * Block3.SIZE];
    private int length;

    RowBuilder(int columnCount) {
        places = new int[columnCount];
    }

    public void add(int column, double factor, double[] a, int at) {
        int to = offset(column);
        Block3.add(factor, a, at, rowValues, to);
    }

    void addTransposed(int column, double[] a, int at) {
        int to = offset(column);
        Block3.addTransposed(a, at, rowValues, to);
    }

    void addProduct(int column, double factor, double[] a, int at, double[] b, int bt) {
        int to = offset(column);
        Block3.addProduct(factor, a, at, b, bt, rowValues, to);
    }

    public void addTransposedProduct(int column, double[] a, int at, double[] b, int bt) {
        int to = offset(column);
        Block3.addTransposedProduct(a, at, b, bt, rowValues, to);
    }

    /** Stores the current row with ascending columns and returns its length. */
    int endRow() {
        int count = rowLength;
        if (count == 0) {
            return 0;
        }
        if (length + count > columns.length) {
            columns = Arrays.copyOf(columns, 2 * (length + count));
            values = Arrays.copyOf(values, Block3.SIZE * columns.length);
        }
        Sorting.sort(rowColumns, 0, count);
        for (int k = 0; k < count; k++) {
            int column = rowColumns[k];
            System.arraycopy(rowValues, Block3.SIZE * (places[column] - 1), values, Block3.SIZE * length, Block3.SIZE);
            columns[length++] = column;
            places[column] = 0;
        }
        Arrays.fill(rowValues, 0, Block3.SIZE * count, 0);
        rowLength = 0;
        return count;
    }

    /** Hands over the rows ended since the last call. */
    Piece take() {
        Piece piece = new Piece(Arrays.copyOf(columns, length), Arrays.copyOf(values, Block3.SIZE * length));
        length = 0;
        return piece;
    }

    private int offset(int column) {
        int place = places[column];
        return Block3.SIZE * (place > 0 ? place - 1 : open(column));
    }

    private int open(int column) {
        if (rowLength == rowColumns.length) {
            rowColumns = Arrays.copyOf(rowColumns, 2 * rowLength);
            rowValues = Arrays.copyOf(rowValues, 2 * rowLength * Block3.SIZE);
        }
        rowColumns[rowLength] = column;
        places[column] = rowLength + 1;
        return rowLength++;
    }

    /** The blocks of some consecutive rows. */
    static final class Piece {
        private final int[] columns;
        private final double[] values;

        private Piece(int[] columns, double[] values) {
            this.columns = columns;
            this.values = values;
        }

        void copyTo(BlockRows matrix, int entry) {
            System.arraycopy(columns, 0, matrix.columns, entry, columns.length);
            System.arraycopy(values, 0, matrix.values, Block3.SIZE * entry, values.length);
        }
    }
}
