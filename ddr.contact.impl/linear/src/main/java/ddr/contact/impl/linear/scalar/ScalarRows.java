package ddr.contact.impl.linear.scalar;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Limits;
import ddr.contact.impl.linear.sparse.Sorting;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/** A sparse matrix of numbers, by rows with ascending columns. */
record ScalarRows(int columnCount, int[] starts, int[] columns, double[] values) {
    /** Rows are shared out in pieces of this many. */
    static final int CHUNK = 4096;

    /** Adds the entries of one row to a sum. */
    interface RowSource {
        void addRow(int row, RowSum sum);
    }

    static ScalarRows build(int rowCount, int columnCount, Workers workers, RowSource source) {
        RowSum[] sums = new RowSum[workers.count()];
        ScalarRows[] pieces = new ScalarRows[Math.max(1, Chunks.count(rowCount, CHUNK))];
        int[] starts = new int[rowCount + 1];
        Chunks.run(workers, rowCount, CHUNK, (worker, from, to) -> {
            sums[worker] = sums[worker] == null ? new RowSum(columnCount) : sums[worker];
            for (int row = from; row < to; row++) {
                source.addRow(row, sums[worker]);
                starts[row + 1] = sums[worker].endRow();
            }
            pieces[from / CHUNK] = sums[worker].take();
        });
        int total = Limits.accumulate(starts);
        ScalarRows whole = new ScalarRows(columnCount, starts, new int[total], new double[total]);
        for (int k = 0; k < pieces.length; k++) {
            System.arraycopy(pieces[k].columns, 0, whole.columns, starts[k * CHUNK], pieces[k].columns.length);
            System.arraycopy(pieces[k].values, 0, whole.values, starts[k * CHUNK], pieces[k].values.length);
        }
        return whole;
    }

    int size() {
        return starts.length - 1;
    }

    double rowTimes(int row, double[] x) {
        double sum = 0;
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            sum += values[at] * x[columns[at]];
        }
        return sum;
    }

    void addRow(int row, double factor, RowSum sum) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            sum.add(columns[at], factor * values[at]);
        }
    }

    ScalarRows times(ScalarRows right, Workers workers) {
        return build(size(), right.columnCount, workers, (row, sum) -> {
            for (int at = starts[row]; at < starts[row + 1]; at++) {
                right.addRow(columns[at], values[at], sum);
            }
        });
    }

    ScalarRows transposed() {
        Transposition pattern = Transposition.of(starts, columns, columnCount);
        double[] moved = new double[values.length];
        Arrays.setAll(moved, at -> values[pattern.entries[at]]);
        return new ScalarRows(size(), pattern.starts, pattern.rows, moved);
    }

    /** Returns the place of a row's diagonal entry, which must be there. */
    int diagonal(int row) {
        return Arrays.binarySearch(columns, starts[row], starts[row + 1], row);
    }

    /** Sums one row after another, for one thread. */
    static final class RowSum {
        private final double[] sums;
        private final boolean[] present;
        private int[] columns = new int[1024];
        private double[] values = new double[1024];
        private int rowStart;
        private int length;

        RowSum(int columnCount) {
            sums = new double[columnCount];
            present = new boolean[columnCount];
        }

        void add(int column, double value) {
            if (!present[column]) {
                if (length == columns.length) {
                    columns = Arrays.copyOf(columns, 2 * length);
                    values = Arrays.copyOf(values, 2 * length);
                }
                present[column] = true;
                columns[length++] = column;
            }
            sums[column] += value;
        }

        private int endRow() {
            Sorting.sort(columns, rowStart, length);
            for (int at = rowStart; at < length; at++) {
                values[at] = sums[columns[at]];
                sums[columns[at]] = 0;
                present[columns[at]] = false;
            }
            int count = length - rowStart;
            rowStart = length;
            return count;
        }

        private ScalarRows take() {
            ScalarRows piece = new ScalarRows(
                    sums.length, new int[0], Arrays.copyOf(columns, length), Arrays.copyOf(values, length));
            rowStart = 0;
            length = 0;
            return piece;
        }
    }
}
