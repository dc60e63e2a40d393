package ddr.contact.impl.linear.sparse;

/** The pattern of a sparse matrix by columns: for each entry its row, and its number in the storage by rows. */
public final class Transposition {
    public final int[] starts;
    public final int[] rows;
    public final int[] entries;

    private Transposition(int[] starts, int[] rows, int[] entries) {
        this.starts = starts;
        this.rows = rows;
        this.entries = entries;
    }

    public static Transposition of(int[] rowStarts, int[] columns, int columnCount) {
        int total = rowStarts[rowStarts.length - 1];
        int[] starts = new int[columnCount + 1];
        for (int entry = 0; entry < total; entry++) {
            starts[columns[entry] + 1]++;
        }
        Limits.accumulate(starts);
        int[] next = starts.clone();
        int[] rows = new int[total];
        int[] entries = new int[total];
        for (int row = 0; row + 1 < rowStarts.length; row++) {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
                int at = next[columns[entry]]++;
                rows[at] = row;
                entries[at] = entry;
            }
        }
        return new Transposition(starts, rows, entries);
    }
}
