package ddr.contact.impl.cholesky.numeric;

import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.dense.JavaRoutines;
import ddr.contact.impl.cholesky.dense.Tile;
import ddr.contact.impl.cholesky.symbolic.Supernodes;

/** Factorises a panel by halving its columns, so that nearly all the work is in matrix products. One for each worker. */
final class DenseCholesky {
    private static final int NARROW = 24;

    private final DenseRoutines routines;
    private final Supernodes supernodes;
    private final double[] triangle = new double[NARROW * NARROW];

    DenseCholesky(DenseRoutines routines, Supernodes supernodes) {
        this.routines = routines;
        this.supernodes = supernodes;
    }

    /** Factorises the top square of a panel of m by n, and divides the rows under it by the factor. */
    void factorise(int m, int n, Tile panel, int firstUnknown) {
        if (n <= NARROW) {
            factoriseSquare(n, panel, firstUnknown);
            if (m > n) {
                routines.divide(m - n, n, panel, panel.from(n, 0));
            }
            return;
        }
        int left = (n + NARROW) / (2 * NARROW) * NARROW;
        factorise(m, left, panel, firstUnknown);
        Tile lower = panel.from(left, 0);
        Tile rest = panel.from(left, left);
        routines.subtractProduct(m - left, n - left, left, lower, lower, rest);
        factorise(m - left, n - left, rest, firstUnknown + left);
    }

    private void factoriseSquare(int n, Tile square, int firstUnknown) {
        for (int j = 0; j < n; j++) {
            int diagonal = j * n + j;
            square.values().get(square.index(j, j), triangle, diagonal, n - j);
            for (int left = j; left < diagonal; left += n) {
                JavaRoutines.subtractMultiple(n - j, triangle[left], triangle, left, triangle, diagonal);
            }
            triangle[diagonal] = root(firstUnknown + j, triangle[diagonal]);
            JavaRoutines.scale(n - j - 1, 1 / triangle[diagonal], triangle, diagonal + 1);
            square.values().put(square.index(j, j), triangle, diagonal, n - j);
        }
    }

    private double root(int unknown, double pivot) {
        if (pivot > 0 && Double.isFinite(pivot)) {
            return Math.sqrt(pivot);
        }
        int blockSize = supernodes.blockSize;
        throw new NotPositiveDefiniteException(
                supernodes.order[unknown / blockSize] * blockSize + unknown % blockSize, pivot);
    }
}
