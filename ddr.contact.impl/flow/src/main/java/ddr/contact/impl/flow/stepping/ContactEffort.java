package ddr.contact.impl.flow.stepping;

/**
 * How exactly to solve contact in each iteration of one sub-step. While the coupling converges briskly, each solve need only gain on the one
 * before. A slow coupling lives on Anderson's history, which that would fill with noise.
 */
final class ContactEffort {
    /** A coupling is brisk if it takes at most this many iterations. */
    static final int BRISK = 8;

    private static final double REDUCTION = 0.02;

    private final double tolerance;
    private boolean loose;
    private boolean ending;
    /** What is left of the residual that the sub-step's own loads have brought. */
    private double left = 1;

    ContactEffort(double tolerance, boolean loose) {
        this.tolerance = tolerance;
        this.loose = loose;
    }

    double nextReduction() {
        double reduction = !loose ? 0 : ending ? Math.min(REDUCTION, 0.5 * tolerance / left) : REDUCTION;
        left *= reduction;
        return reduction;
    }

    /** Tells whether contact is exact enough for pressures that agree. If not, the next solve will be. */
    boolean mayEnd() {
        ending = true;
        return left <= tolerance;
    }

    /** Tells whether loose solves end after this iteration. */
    boolean turnsExact(int iteration) {
        boolean turns = loose && iteration == BRISK;
        loose &= !turns;
        return turns;
    }
}
