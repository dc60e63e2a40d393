package ddr.contact.impl.cholesky;

/** Judges pivots. Unknowns are numbered in the order of elimination, and each is handled by one worker at a time. */
final class Pivots {
    /** A pivot that has fallen to this share of its diagonal entry is rounding noise. */
    private static final double VANISHING = 1e-10;

    /** Noise does not make a pivot as negative as this share of its diagonal entry. */
    private static final double INDEFINITE = -1e-4;

    /** The matrix's diagonal before the elimination. */
    final double[] diagonal;

    private final Supernodes supernodes;
    private final boolean semiDefinite;
    private final boolean[] dropped;

    Pivots(Supernodes supernodes, boolean semiDefinite) {
        this.supernodes = supernodes;
        this.semiDefinite = semiDefinite;
        diagonal = new double[supernodes.order.length * supernodes.blockSize];
        dropped = new boolean[diagonal.length];
    }

    /** Returns the factor's diagonal entry. It is infinite for a dropped pivot, which makes its column and its unknown zero. */
    double root(int unknown, double pivot) {
        double scale = diagonal[unknown];
        dropped[unknown] =
                semiDefinite && pivot <= VANISHING * scale && pivot >= INDEFINITE * scale && Double.isFinite(pivot);
        if (dropped[unknown]) {
            return Double.POSITIVE_INFINITY;
        }
        if (pivot > 0 && Double.isFinite(pivot)) {
            return Math.sqrt(pivot);
        }
        int blockSize = supernodes.blockSize;
        throw new NotPositiveDefiniteException(
                supernodes.order[unknown / blockSize] * blockSize + unknown % blockSize, pivot);
    }

    int droppedCount() {
        int count = 0;
        for (boolean isDropped : dropped) {
            count += isDropped ? 1 : 0;
        }
        return count;
    }
}
