package ddr.contact.impl.cholesky.dense;

import java.nio.DoubleBuffer;

/**
 * The dense operations of a factorisation. Each runs on the calling thread alone, and several threads may call at once. All sizes
 * are positive. Only the lower half of a triangular matrix is read.
 */
public interface DenseRoutines {
    /** Returns the name by which results tell of them. */
    default String name() {
        return "Java";
    }

    /** Returns memory with arbitrary content, the only kind that the other methods accept. */
    DoubleBuffer allocate(int size);

    /** Frees memory from {@link #allocate}, which must not be used again. */
    void release(DoubleBuffer memory);

    /** Sets C = &minus;A Bᵀ, for A of m by k and B of n by k. */
    void negatedProduct(int m, int n, int k, Tile a, Tile b, Tile c);

    /** Subtracts A Bᵀ from C, for A of m by k and B of n by k. */
    void subtractProduct(int m, int n, int k, Tile a, Tile b, Tile c);

    /** Sets B = B L⁻ᵀ, for B of m by n and a triangular L. */
    void divide(int m, int n, Tile lower, Tile b);

    /**
     * Substitutes forward with a panel of m by n, which is a triangular L above a rectangular B: x₁ = L⁻¹ x₁, then x₂ = x₂ &minus; B
     * x₁. The vector x has m entries from {@code start} on.
     */
    void forward(int m, int n, Tile panel, DoubleBuffer x, int start);

    /** Substitutes backward, as the transpose of {@link #forward}: x₁ = L⁻ᵀ (x₁ &minus; Bᵀ x₂). */
    void backward(int m, int n, Tile panel, DoubleBuffer x, int start);
}
