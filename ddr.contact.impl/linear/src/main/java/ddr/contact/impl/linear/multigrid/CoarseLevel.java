package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Dissection;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import java.util.Arrays;

/** A coarse level's Galerkin matrix and its interpolation, numbered for threaded sweeps. */
final class CoarseLevel {
    final SymmetricMatrix matrix;
    final Interpolation interpolation;

    /** From the numbering of the given interpolation to that of this level. */
    final Permutation order;

    final double[] places;
    private final Permutation unchanged;
    private final Workers workers;

    /** Takes the place of each coarse node along the bisection of the elements, from 0 up to 1. */
    CoarseLevel(SymmetricMatrix fine, Interpolation given, double[] givenPlaces, Workers workers) {
        this.workers = workers;
        BlockRows half = given.halfGalerkin(fine.lower);
        Dissection dissection = dissect(half, givenPlaces);
        order = dissection.order();
        matrix = new SymmetricMatrix(half.foldedLower(order, true, workers), dissection, workers);
        interpolation = given.renumbered(order);
        places = new double[givenPlaces.length];
        Arrays.setAll(places, node -> givenPlaces[order.oldOf(node)]);
        unchanged = Permutation.identity(places.length);
    }

    /** Follows a change of the finer matrix, at a cost in proportion to that change, and returns the change of this one. */
    BlockRows follow(BlockRows fineChange) {
        BlockRows change = interpolation.halfGalerkin(fineChange).foldedLower(unchanged, false, workers);
        matrix.lower.add(change);
        return change;
    }

    /** Of two coupled nodes in different subdomains, the later one moves up into their separator. */
    private static Dissection dissect(BlockRows pattern, double[] places) {
        int depth = Dissection.depthFor(pattern.columns.length / 2);
        int[] leaves = new int[places.length];
        long[] keys = new long[places.length];
        for (int node = 0; node < places.length; node++) {
            leaves[node] = (1 << depth) + (int) (places[node] * (1 << depth));
            keys[node] = (long) (places[node] * Integer.MAX_VALUE) << Integer.SIZE | node;
        }
        int[] parts = leaves.clone();
        for (int row = 0; row < places.length; row++) {
            for (int entry = pattern.starts[row]; entry < pattern.starts[row + 1]; entry++) {
                int column = pattern.columns[entry];
                if (leaves[row] != leaves[column]) {
                    int later = leaves[row] > leaves[column] ? row : column;
                    parts[later] = Dissection.commonPart(parts[later], Math.min(leaves[row], leaves[column]));
                }
            }
        }
        Arrays.sort(keys);
        int[] sequence = new int[keys.length];
        Arrays.setAll(sequence, rank -> (int) keys[rank]);
        return new Dissection(depth, parts, sequence);
    }
}
