package ddr.contact.impl.cholesky.symbolic;

import java.util.BitSet;

/** The checked pattern of a lower block triangle, by rows. */
public final class BlockPattern {
    public final int blockSize;
    public final int nodes;
    public final int[] rowStart;
    public final int[] columns;

    public BlockPattern(int blockSize, int[] rowStart, int[] columns) {
        if (blockSize < 1 || rowStart.length == 0 || rowStart[0] != 0) {
            throw new IllegalArgumentException("The block size must be positive, and the first row must start at 0.");
        }
        this.blockSize = blockSize;
        this.nodes = rowStart.length - 1;
        this.rowStart = rowStart;
        this.columns = columns;
        if ((long) nodes * blockSize > Integer.MAX_VALUE || rowStart[nodes] > Integer.MAX_VALUE / 2) {
            throw new IllegalArgumentException("A matrix can have at most 2^31 unknowns and 2^30 blocks.");
        }
        for (int row = 0; row < nodes; row++) {
            if (!ascendsToDiagonal(row)) {
                throw new IllegalArgumentException(
                        "The columns of row " + row + " must ascend and end with the diagonal.");
            }
        }
    }

    int blocks() {
        return rowStart[nodes];
    }

    public void requireNodes(BitSet set) {
        if (set.length() > nodes) {
            throw new IllegalArgumentException("There is no node " + (set.length() - 1) + " among " + nodes + ".");
        }
    }

    private boolean ascendsToDiagonal(int row) {
        int previous = -1;
        for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
            if (entry >= columns.length || columns[entry] <= previous) {
                return false;
            }
            previous = columns[entry];
        }
        return previous == row;
    }
}
