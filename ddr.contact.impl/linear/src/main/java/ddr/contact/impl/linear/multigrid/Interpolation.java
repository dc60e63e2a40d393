package ddr.contact.impl.linear.multigrid;

import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Permutation;

/** A matrix P that takes values on a coarse level to a finer one. */
interface Interpolation {
    /** Writes P' fine, where a node's values start at {@link Smoother#STRIDE} times its number. */
    void restrict(float[] fine, double[] coarse);

    /** Writes P coarse. */
    void prolong(double[] coarse, double[] fine);

    /** Returns P' (L + D / 2) P from the rows of L + D. This plus its transpose is the Galerkin matrix P' A P. */
    BlockRows halfGalerkin(BlockRows lower);

    /** Returns the same interpolation from renumbered coarse nodes. */
    Interpolation renumbered(Permutation coarseOrder);
}
