package ddr.contact.impl.linear;

import ddr.contact.api.IndexLists;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.impl.linear.krylov.Iteration;
import java.util.stream.LongStream;

/** Estimates the heap that a system takes. A factorisation is left out: {@link DirectPlan} counts that exactly. */
final class Footprint {
    private static final long MATRIX_BYTES_PER_BLOCK = 76;
    private static final long SMOOTHER_BYTES_PER_BLOCK = 36;
    private static final long ANALYSIS_BYTES_PER_BLOCK = 40;

    /** Numberings, the interpolation, inverse diagonals, and the vectors of a solve with friction that takes ten steps. */
    private static final long BYTES_PER_NODE = 700;

    /** The coarse levels, with the products that form them. */
    private static final long BYTES_PER_VERTEX = 6000;

    /** Enough rows to count the blocks to within a few percent. */
    private static final int SAMPLED_ROWS = 2000;

    private Footprint() {}

    static long bytes(ElementMatrices matrices, LinearMethod method) {
        long blocks = blocks(matrices);
        if (method == LinearMethod.DIRECT) {
            return direct(blocks, matrices.nodeCount());
        }
        return (MATRIX_BYTES_PER_BLOCK + SMOOTHER_BYTES_PER_BLOCK) * blocks
                + BYTES_PER_NODE * matrices.nodeCount()
                + BYTES_PER_VERTEX * matrices.vertexCount()
                + longSolves(matrices);
    }

    /** Near incompressibility a solve with friction takes many more than ten steps, and keeps two vectors for each. */
    private static long longSolves(ElementMatrices matrices) {
        long unknowns = 3L * matrices.nodeCount();
        double steps = Math.min(Iteration.window(unknowns), 10 * Math.sqrt(Math.max(1, matrices.incompressibility())));
        return matrices.contactNodes().length == 0 ? 0 : (long) (2 * Double.BYTES * unknowns * (steps - 10));
    }

    /** Returns about what a direct solve needs besides its factor, with half as much again for the caller's mesh and results. */
    static long besidesFactor(long blocks, int nodes) {
        return direct(blocks, nodes) * 3 / 2;
    }

    /** Returns about how many blocks the lower triangle has, from the neighbours of some nodes. */
    static long blocks(ElementMatrices matrices) {
        IndexLists elements = matrices.elementNodes();
        double share = Math.min(1, (double) SAMPLED_ROWS / matrices.nodeCount());
        long bound = (long) (share * (1L << Integer.SIZE));
        LongStream.Builder pairs = LongStream.builder();
        for (int element = 0; element < elements.count(); element++) {
            for (int k = 0; k < elements.size(element); k++) {
                int node = elements.get(element, k);
                if (scrambled(node) < bound) {
                    for (int other = 0; other < elements.size(element); other++) {
                        pairs.add((long) node << Integer.SIZE | elements.get(element, other));
                    }
                }
            }
        }
        long[] sorted = pairs.build().sorted().toArray();
        long distinct = 0;
        for (int at = 0; at < sorted.length; at++) {
            distinct += at == 0 || sorted[at] != sorted[at - 1] ? 1 : 0;
        }
        return ((long) (distinct / share) + matrices.nodeCount()) / 2;
    }

    private static long direct(long blocks, int nodes) {
        return (MATRIX_BYTES_PER_BLOCK + ANALYSIS_BYTES_PER_BLOCK) * blocks + BYTES_PER_NODE * nodes;
    }

    /** Multiples of the golden ratio spread evenly, whatever pattern the numbering has. */
    private static long scrambled(int node) {
        return Integer.toUnsignedLong(node * 0x9E3779B9);
    }
}
