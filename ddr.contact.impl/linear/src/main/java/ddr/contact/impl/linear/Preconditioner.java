package ddr.contact.impl.linear;

/** An approximate inverse of a system. It also gives the product with its answer, which a sweep has half computed anyway. */
@FunctionalInterface
interface Preconditioner {
    /** Writes an approximate solution for the right side b, which is left unchanged, and the matrix times that solution. */
    void apply(double[] b, double[] x, double[] product);
}
