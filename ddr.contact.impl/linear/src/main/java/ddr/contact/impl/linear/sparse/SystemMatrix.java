package ddr.contact.impl.linear.sparse;

/** A symmetric matrix of 3 by 3 blocks, as far as iterations need to know it. */
public interface SystemMatrix {
    /** Returns the number of nodes. */
    int size();

    /** Returns a copy of a node's own block. */
    double[] diagonalBlock(int node);

    double largestDiagonal();

    void multiply(double[] x, double[] product);
}
