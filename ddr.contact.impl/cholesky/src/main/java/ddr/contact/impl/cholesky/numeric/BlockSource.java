package ddr.contact.impl.cholesky.numeric;

/** The values of a symmetric matrix whose pattern was given to the analysis. Several threads call it at once. */
@FunctionalInterface
public interface BlockSource {
    /**
     * Writes one block, by rows. A diagonal block must be symmetric.
     *
     * @param row the block row
     * @param entry the block's index in the pattern's {@code columns}
     */
    void read(int row, int entry, double[] block);
}
