package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/**
 * Groups of strongly coupled points, each of which moves rigidly on the next level. A point is a vertex with its one node, or an
 * aggregate of the level above with its two.
 */
final class Aggregates {
    /** A coupling below this, relative to the diagonal, is rounding: it crosses a fracture or reaches a fixed vertex. */
    static final double NEGLIGIBLE = 1e-8;

    /** A coupling is strong from this share of the strongest at either of its ends. */
    private static final double STRONG = 0.1;

    private static final int POINTS_BETWEEN_CHECKS = 4096;
    private static final int NONE = -1;

    /** The aggregate of each point, or -1 for one that is coupled to nothing and that smoothing alone solves for. */
    final int[] ofPoint;

    private final int[] roots;
    private int count;
    private final int[] starts;
    private final int[] neighbours;
    private final double[] strengths;
    private final double[] strongest;

    Aggregates(SymmetricMatrix matrix, Transposition upper, int nodesPerPoint, Workers workers) {
        int points = matrix.size() / nodesPerPoint;
        starts = new int[points + 1];
        neighbours = new int[2 * matrix.lower.columns.length];
        strengths = new double[neighbours.length];
        strongest = new double[points];
        connect(matrix.lower, upper, nodesPerPoint, workers);
        ofPoint = new int[points];
        roots = new int[points];
        Arrays.fill(ofPoint, NONE);
        for (int point = 0; point < points; point++) {
            if (ofPoint[point] == NONE && hasFreeNeighbourhood(point)) {
                found(point);
            }
        }
        int[] cores = ofPoint.clone();
        for (int point = 0; point < points; point++) {
            if (ofPoint[point] == NONE && strongest[point] > NEGLIGIBLE) {
                join(point, cores);
            }
        }
    }

    int count() {
        return count;
    }

    /** Returns the point around which an aggregate grew. */
    int root(int aggregate) {
        return roots[aggregate];
    }

    private void connect(BlockRows lower, Transposition upper, int nodesPerPoint, Workers workers) {
        int points = strongest.length;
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
                strongest[point] = Math.max(strongest[point], strengths[at]);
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

    private boolean isStrong(int point, int at) {
        return strengths[at] > NEGLIGIBLE
                && strengths[at] >= STRONG * Math.max(strongest[point], strongest[neighbours[at]]);
    }

    private boolean hasFreeNeighbourhood(int point) {
        boolean any = false;
        for (int at = starts[point]; at < starts[point + 1]; at++) {
            if (isStrong(point, at)) {
                if (ofPoint[neighbours[at]] != NONE) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    private void found(int point) {
        roots[count] = point;
        ofPoint[point] = count;
        for (int at = starts[point]; at < starts[point + 1]; at++) {
            if (isStrong(point, at) && ofPoint[neighbours[at]] == NONE) {
                ofPoint[neighbours[at]] = count;
            }
        }
        count++;
    }

    /** Joins the core to which the point is most strongly coupled, or founds an aggregate if it touches none. */
    private void join(int point, int[] cores) {
        double best = NEGLIGIBLE;
        for (int at = starts[point]; at < starts[point + 1]; at++) {
            if (cores[neighbours[at]] != NONE && strengths[at] > best) {
                best = strengths[at];
                ofPoint[point] = cores[neighbours[at]];
            }
        }
        if (ofPoint[point] == NONE) {
            found(point);
        }
    }
}
