package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.Polyhedron;
import org.ejml.data.DMatrixRMaj;

/** The scalar operators of one cell at a time, in the coordinates of its frame and with a column for each of its nodes. */
interface CellOperators {
    /** Turns to a cell. */
    void build(Polyhedron cell);

    /** Returns the gradient and the potential. */
    Reconstruction reconstruction();

    /** Returns the column of the reconstruction that belongs to a node. */
    int column(int node);

    /**
     * Writes the lower triangle, at least, of the paper's stabilisation (3.6): the mean square of the cell's potential less that of a vertex, an
     * edge or a face, summed over those with the weight of each one's node.
     */
    void stabilisation(Polyhedron cell, double[] weights, DMatrixRMaj matrix);
}
