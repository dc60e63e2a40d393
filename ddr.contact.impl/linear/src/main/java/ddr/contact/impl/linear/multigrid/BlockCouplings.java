package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Transposition;

/** How strongly the points of a matrix of blocks are coupled. A point is a vertex with its one node, or an aggregate with its two. */
final class BlockCouplings {
    private static final int POINTS_BETWEEN_CHECKS = 4096;

    private final int[] starts;
    private final int[] neighbours;
    private final double[] strengths;

    BlockCouplings(SymmetricMatrix matrix, Transposition upper, int nodesPerPoint, Workers workers) {
        starts = new int[matrix.size() / nodesPerPoint + 1];
        neighbours = new int[2 * matrix.lower.columns.length];
        strengths = new double[neighbours.length];
        connect(matrix.lower, upper, nodesPerPoint, workers);
    }

    Aggregates aggregates() {
        return new Aggregates(starts, neighbours, strengths);
    }

    private void connect(BlockRows lower, Transposition upper, int nodesPerPoint, Workers workers) {
        int points = starts.length - 1;
        double[] own = new double[points];
        double[] sums = new double[points];
        for (int point = 0; point < points; point++) {
            if (point % POINTS_BETWEEN_CHECKS == 0) {
                workers.checkCancelled();
            }
            int end = starts[point];
            for (int node = nodesPerPoint * point; node < nodesPerPoint * (point + 1); node++) {
                for (int entry = lower.starts[node]; entry < lower.starts[node + 1]; entry++) {
                    end = couple(lower.columns[entry] / nodesPerPoint, lower, entry, sums, end);
                }
                for (int at = upper.starts[node] + 1; at < upper.starts[node + 1]; at++) {
                    end = couple(upper.rows[at] / nodesPerPoint, lower, upper.entries[at], sums, end);
                }
            }
            own[point] = Math.sqrt(Math.sqrt(sums[point]));
            sums[point] = 0;
            for (int at = starts[point]; at < end; at++) {
                strengths[at] = Math.sqrt(sums[neighbours[at]]);
                sums[neighbours[at]] = 0;
            }
            starts[point + 1] = end;
        }
        for (int point = 0; point < points; point++) {
            for (int at = starts[point]; at < starts[point + 1]; at++) {
                strengths[at] /= own[point] * own[neighbours[at]];
            }
        }
    }

    private int couple(int other, BlockRows lower, int entry, double[] sums, int end) {
        double square = Block3.squaredNorm(lower.values, Block3.SIZE * entry);
        boolean first = sums[other] == 0 && square > 0;
        sums[other] += square;
        if (first) {
            neighbours[end] = other;
        }
        return first ? end + 1 : end;
    }
}
