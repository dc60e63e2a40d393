package ddr.contact.impl.linear.sparse;

import ddr.contact.api.InputException;
import java.util.Locale;

/** The sizes past which the solver refuses. */
public final class Limits {
    /** The entries of this many blocks still fit in one Java array. */
    public static final int BLOCKS = 238_000_000;

    private Limits() {}

    /** Returns the number of blocks of a matrix, unless it is too large to store. */
    static int checkBlocks(long blocks) {
        if (blocks > BLOCKS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "The model is too large for the linear solver: a matrix would have %d blocks of 3 by 3, and the limit is %d."
                            + " Use a coarser mesh.",
                    blocks,
                    BLOCKS));
        }
        return (int) blocks;
    }

    /** Turns counts, stored from index 1 on, into the starts of rows, and returns their total. */
    public static int accumulate(int[] starts) {
        long total = 0;
        for (int row = 1; row < starts.length; row++) {
            total += starts[row];
            starts[row] = (int) total;
        }
        return checkBlocks(total);
    }
}
