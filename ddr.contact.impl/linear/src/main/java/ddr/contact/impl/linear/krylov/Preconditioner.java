package ddr.contact.impl.linear.krylov;

/** An approximate inverse of a system. It also gives the product with its answer, which a sweep has half computed anyway. */
public interface Preconditioner {
    /**
     * Writes an approximate solution, and the matrix times that solution.
     *
     * @param b the right side, which is left unchanged
     * @param norm the Euclidean norm of b
     * @param accuracy how far the product may be off, relative to that norm
     */
    void apply(double[] b, double norm, double accuracy, double[] x, double[] product);
}
