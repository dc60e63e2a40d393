package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.AffineFrame;
import ddr.contact.impl.polytope.Monomials;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A vertex, an edge or a face as an entity that holds it sees it: its potential against the monomials and nodes of that entity. */
final class Trace {
    private final double[] placement = new double[12];
    private final DMatrixRMaj restriction = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj mass = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj moments = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj work = new DMatrixRMaj(0, 0);
    private int[] nodes = new int[0];
    private int nodeCount;

    /** Places a part in its holder. The caller then says which of the holder's nodes each of the part's is. */
    void place(Reconstruction part, AffineFrame partFrame, AffineFrame holderFrame) {
        holderFrame.locate(partFrame, placement);
        restriction.reshape(Monomials.count(part.dimension()), Monomials.count(holderFrame.dimension()));
        Monomials.restriction(holderFrame.dimension(), part.dimension(), placement, restriction.data);
        CommonOps_DDRM.mult(part.mass(), restriction, work);
        CommonOps_DDRM.multTransA(restriction, work, mass);
        CommonOps_DDRM.multTransA(restriction, part.moments(), moments);
        nodeCount = part.nodeCount();
        if (nodes.length < nodeCount) {
            nodes = new int[2 * nodeCount];
        }
    }

    /** Returns the holder's node for each node of the part, to be filled by the caller. */
    int[] nodes() {
        return nodes;
    }

    /** Returns the part's origin and then its axes, as triples in the holder's coordinates. */
    double[] placement() {
        return placement;
    }

    double origin(int axis) {
        return placement[axis];
    }

    /** Returns the means over the part of the products of two of the holder's monomials. */
    DMatrixRMaj mass() {
        return mass;
    }

    /** Adds a multiple of the means over the part of its potential times the holder's first monomials, from one row of a sum on. */
    void addMoments(double factor, int monomials, DMatrixRMaj sum, int firstRow) {
        for (int m = 0; m < monomials; m++) {
            int row = (firstRow + m) * sum.numCols;
            for (int k = 0; k < nodeCount; k++) {
                sum.data[row + nodes[k]] += factor * moments.data[m * nodeCount + k];
            }
        }
    }
}
