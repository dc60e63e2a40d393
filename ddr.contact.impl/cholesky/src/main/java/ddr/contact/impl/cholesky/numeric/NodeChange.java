package ddr.contact.impl.cholesky.numeric;

import java.util.Arrays;

/** One node's blocks of the block diagonal matrices T and D that turn a matrix A into Tᵀ A T + D. Immutable. */
public final class NodeChange {
    public final int node;
    public final double[] transform;
    public final double[] addend;

    /**
     * Copies the blocks, which are stored by rows.
     *
     * @param transform the block of T, such as a projector on the directions in which the node can move
     * @param addend the block of D, which is symmetric
     */
    public NodeChange(int node, double[] transform, double[] addend) {
        this.node = node;
        this.transform = transform.clone();
        this.addend = addend.clone();
    }

    boolean hasBlocksOf(NodeChange other) {
        return Arrays.equals(transform, other.transform) && Arrays.equals(addend, other.addend);
    }

    /** Multiplies by Tᵀ the vector whose components lie {@code step} apart from {@code start} on. */
    void applyTransposed(int size, double[] values, int start, int step, double[] scratch) {
        for (int i = 0; i < size; i++) {
            scratch[i] = 0;
            for (int k = 0; k < size; k++) {
                scratch[i] += transform[k * size + i] * values[start + k * step];
            }
        }
        for (int i = 0; i < size; i++) {
            values[start + i * step] = scratch[i];
        }
    }

    /** Writes T times the vector at {@code from} to the vector at {@code to}. */
    void apply(int size, double[] source, int from, double[] target, int to) {
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int k = 0; k < size; k++) {
                sum += transform[i * size + k] * source[from + k];
            }
            target[to + i] = sum;
        }
    }
}
