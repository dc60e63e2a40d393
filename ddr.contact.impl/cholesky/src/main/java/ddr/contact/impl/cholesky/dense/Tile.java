package ddr.contact.impl.cholesky.dense;

import java.nio.DoubleBuffer;

/**
 * A dense matrix stored by columns inside a larger buffer. Its size is given to each operation.
 *
 * @param values memory from {@link DenseRoutines#allocate}
 * @param offset the index of the first entry
 * @param stride the distance between two columns
 */
public record Tile(DoubleBuffer values, int offset, int stride) {
    /** Returns the index of an entry in the buffer. */
    public int index(int row, int column) {
        return offset + column * stride + row;
    }

    /** Returns the part of this matrix that starts at an entry. */
    public Tile from(int row, int column) {
        return new Tile(values, index(row, column), stride);
    }
}
