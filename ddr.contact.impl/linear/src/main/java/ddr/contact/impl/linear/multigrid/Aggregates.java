package ddr.contact.impl.linear.multigrid;

import java.util.Arrays;

/** Groups of strongly coupled points, each of which moves as one on the next level. */
public final class Aggregates {
    /** A coupling below this, relative to the diagonal, is rounding: it crosses a fracture or reaches a fixed vertex. */
    static final double NEGLIGIBLE = 1e-8;

    /** A coupling is strong from this share of the strongest at either of its ends. */
    private static final double STRONG = 0.1;

    private static final int NONE = -1;

    /** The aggregate of each point, or -1 for one that is coupled to nothing and that smoothing alone solves for. */
    public final int[] ofPoint;

    private final int[] roots;
    private int count;
    private final int[] starts;
    private final int[] neighbours;
    private final double[] strengths;
    private final double[] strongest;

    /** Takes the couplings of each point, by rows, relative to the diagonal at their two ends. */
    public Aggregates(int[] starts, int[] neighbours, double[] strengths) {
        int points = starts.length - 1;
        this.starts = starts;
        this.neighbours = neighbours;
        this.strengths = strengths;
        strongest = new double[points];
        for (int point = 0; point < points; point++) {
            for (int at = starts[point]; at < starts[point + 1]; at++) {
                strongest[point] = Math.max(strongest[point], strengths[at]);
            }
        }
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

    public int count() {
        return count;
    }

    /** Returns the point around which an aggregate grew. */
    int root(int aggregate) {
        return roots[aggregate];
    }

    /** Tells whether a point's coupling, by its place among all couplings, is strong. */
    public boolean isStrong(int point, int at) {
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
