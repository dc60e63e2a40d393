package ddr.contact.impl.linear;

import ddr.contact.api.IndexLists;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;

/** Estimates sizes from the elements' node counts alone. */
final class Footprint {
    private static final long BYTES_PER_BLOCK = 76;

    /** Inverse diagonals, the interpolation, numberings and the vectors of conjugate gradients. */
    private static final long BYTES_PER_NODE = 400;

    /** The coarse levels, with the products that form them. */
    private static final long BYTES_PER_VERTEX = 8000;

    private Footprint() {}

    /** Returns about how many blocks the lower triangle has. */
    static long blocks(ElementMatrices matrices) {
        IndexLists elements = matrices.elementNodes();
        long pairs = 0;
        for (int element = 0; element < elements.count(); element++) {
            pairs += (long) elements.size(element) * (elements.size(element) - 1) / 2;
        }
        return matrices.nodeCount() + (long) (0.6 * pairs);
    }

    /** Returns about what a direct solve needs besides its factor, with as much again for the caller's mesh and results. */
    static long besidesFactor(BlockRows lower) {
        return 2 * (BYTES_PER_BLOCK * lower.columns.length + BYTES_PER_NODE * lower.rowCount());
    }

    static long bytes(ElementMatrices matrices, LinearMethod method) {
        return BYTES_PER_BLOCK * blocks(matrices) + BYTES_PER_NODE * matrices.nodeCount() + BYTES_PER_VERTEX * matrices.vertexCount();
    }
}
