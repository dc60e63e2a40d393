package ddr.contact.api;

import java.util.Arrays;

/** A sparse matrix of scalars, by rows. Applied to nodes, a weight multiplies all three components. Immutable. */
public final class SparseRows {
    private final IndexLists columns;
    private final double[] weights;

    private SparseRows(IndexLists columns, double[] weights) {
        this.columns = columns;
        this.weights = weights;
    }

    /** Starts a matrix with no rows. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the columns of each row's entries. */
    public IndexLists columns() {
        return columns;
    }

    /** Returns the weight of the k-th entry of a row. */
    public double weight(int row, int k) {
        return weights[columns.start(row) + k];
    }

    /** Returns a row's weighted sum of {@code nodeValues[3 * column + axis]}. */
    public double apply(int row, double[] nodeValues, int axis) {
        double sum = 0;
        for (int k = 0; k < columns.size(row); k++) {
            sum += weight(row, k) * nodeValues[3 * columns.get(row, k) + axis];
        }
        return sum;
    }

    /** Collects rows one after another. */
    public static final class Builder {
        private int[] starts = new int[16];
        private int[] columns = new int[16];
        private double[] weights = new double[16];
        private int rows;
        private int entries;

        private Builder() {}

        /** Adds to the current row. Entries keep their order, and those of one column are summed. */
        public Builder add(int column, double weight) {
            for (int at = starts[rows]; at < entries; at++) {
                if (columns[at] == column) {
                    weights[at] += weight;
                    return this;
                }
            }
            if (entries == columns.length) {
                columns = Arrays.copyOf(columns, entries + entries / 2);
                weights = Arrays.copyOf(weights, columns.length);
            }
            columns[entries] = column;
            weights[entries++] = weight;
            return this;
        }

        /** Ends the current row, which may be empty. */
        public Builder endRow() {
            if (++rows == starts.length) {
                starts = Arrays.copyOf(starts, rows + rows / 2);
            }
            starts[rows] = entries;
            return this;
        }

        /** Returns the rows ended so far. */
        public SparseRows build() {
            int used = starts[rows];
            return new SparseRows(
                    new IndexLists(Arrays.copyOf(starts, rows + 1), Arrays.copyOf(columns, used)),
                    Arrays.copyOf(weights, used));
        }
    }
}
