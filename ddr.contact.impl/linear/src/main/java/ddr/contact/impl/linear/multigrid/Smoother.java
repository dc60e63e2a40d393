package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import java.util.Arrays;

/**
 * Block Gauss-Seidel sweeps on A = L + D + L', where iterations spend their time. Memory bounds their speed, so they work on a
 * scaled copy in single precision and read it once a sweep: a row serves for L, and again for L' while it is still in the cache.
 */
public final class Smoother {
    /** The entries of the state for each node. */
    public static final int STRIDE = 6;

    private static final int X = 3;
    private static final int BLOCKS_PER_CHUNK = 16_000;

    private static final int NODES_PER_CHUNK = 8192;

    /** The error of a product, relative to the forces that cancel in it. */
    private static final double PRECISION = 1e-7;

    /** A diagonal block gets this share of its mean in every direction, since a float could not hold a worse conditioned inverse. */
    private static final double SOFTEST = 1e-6;

    /** Loads are scaled to this norm, and stiffnesses to at most 1, so that no choice of units leaves the range of a float. */
    private static final double LOAD_NORM = 1e8;

    /** Adding and subtracting this rounds tiny numbers to zero before they get subnormal, which is very slow on some processors. */
    private static final float FLUSH = 1e-12f;

    private final SymmetricMatrix matrix;
    private final Workers workers;
    private final int[] starts;
    private final int[] columns;
    private final float[] values;
    private final float[] inverses;
    private final float[] diagonals;

    /** For each node its three entries of L' x and then those of x, side by side so that one cache miss fetches both. */
    private final float[] state;

    private final int chunk;
    private double stiffnessScale;
    private double loadScale;

    Smoother(SymmetricMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        starts = matrix.lower.starts;
        columns = matrix.lower.columns;
        values = new float[Block3.SIZE * columns.length];
        inverses = new float[Block3.SIZE * matrix.size()];
        diagonals = new float[matrix.size()];
        state = new float[STRIDE * matrix.size()];
        chunk = (int) Math.max(1, (long) matrix.size() * BLOCKS_PER_CHUNK / Math.max(1, columns.length));
        refresh();
    }

    /** Copies the matrix as it now is. */
    void refresh() {
        stiffnessScale = 1 / matrix.largestDiagonal();
        Chunks.run(workers, matrix.size(), chunk, (worker, from, to) -> {
            double[] source = matrix.lower.values;
            Block3.narrow(stiffnessScale, source, values, starts[from], starts[to]);
            for (int node = from; node < to; node++) {
                diagonals[node] = (float) (stiffnessScale * Block3.meanDiagonal(source, matrix.diagonal(node)));
                resetInverse(node);
            }
        });
    }

    /** Lets a node answer forces as one without a condition does. */
    void resetInverse(int node) {
        double[] source = matrix.lower.values;
        int at = matrix.diagonal(node);
        double[] block = new double[Block3.SIZE];
        Block3.add(1, source, at, block, 0);
        Block3.addIdentity(SOFTEST * Block3.meanDiagonal(source, at), block, 0);
        Block3.invert(block, 0, block, 0);
        setInverse(node, block);
    }

    /** Sets how a node answers a force, which is how its condition enters the sweeps. */
    void setInverse(int node, double[] inverse) {
        double unit = 1 / stiffnessScale;
        for (int k = 0; k < Block3.SIZE; k++) {
            inverses[Block3.SIZE * node + k] = (float) (unit * inverse[k]);
        }
    }

    /** Sweeps forward from x = 0. Returns the state, whose L' x is minus the residual on some scale, for the caller to use up. */
    float[] sweepForward(double[] b, double normOfB) {
        loadScale = LOAD_NORM / normOfB;
        matrix.dissection.ascend(workers, (from, to) -> {
            for (int row = from; row < to; row++) {
                relaxForward(row, b);
            }
        });
        return state;
    }

    /** Subtracts from x a motion that is scaled like the residual, and overwrites that motion with x itself. */
    Rounding correct(double[] motion, double[] b) {
        double[][] sums = new double[Math.max(1, Chunks.count(diagonals.length, NODES_PER_CHUNK))][];
        Chunks.run(
                workers,
                diagonals.length,
                NODES_PER_CHUNK,
                (worker, from, to) -> sums[from / NODES_PER_CHUNK] = correct(from, to, motion, b));
        double forces = 0;
        double energy = 0;
        double work = 0;
        for (double[] sum : sums) {
            forces += sum[0];
            energy += sum[1];
            work += sum[2];
        }
        return new Rounding(PRECISION * Math.sqrt(forces) / LOAD_NORM, PRECISION * energy / Math.abs(loadScale * work));
    }

    /** Sets x to zero. */
    void clear() {
        Arrays.fill(state, 0);
    }

    /** Sweeps backward from the corrected x, and writes the result. */
    void sweepBackward(double[] b, double[] result) {
        double unscaled = stiffnessScale / loadScale;
        matrix.dissection.descend(workers, (from, to) -> {
            for (int row = to - 1; row >= from; row--) {
                relaxBackward(row, b);
                result[3 * row] = unscaled * state[STRIDE * row + X];
                result[3 * row + 1] = unscaled * state[STRIDE * row + X + 1];
                result[3 * row + 2] = unscaled * state[STRIDE * row + X + 2];
            }
        });
    }

    /** Writes A x in single precision, of which the backward sweep has left half. */
    void finishProduct(double[] product) {
        double unscaled = 1 / loadScale;
        Chunks.run(workers, matrix.size(), chunk, (worker, from, to) -> {
            for (int row = from; row < to; row++) {
                finishRow(row, unscaled, product);
            }
        });
    }

    /** Returns the sums of (D x)(D x), x D x and x b over some nodes. */
    private double[] correct(int from, int to, double[] motion, double[] b) {
        double unit = 1 / stiffnessScale;
        double unscaled = stiffnessScale / loadScale;
        double forces = 0;
        double energy = 0;
        double work = 0;
        for (int node = from; node < to; node++) {
            int i = 3 * node;
            int own = STRIDE * node;
            double x0 = state[own + X] - unit * motion[i];
            double x1 = state[own + X + 1] - unit * motion[i + 1];
            double x2 = state[own + X + 2] - unit * motion[i + 2];
            state[own + X] = (float) x0;
            state[own + X + 1] = (float) x1;
            state[own + X + 2] = (float) x2;
            state[own] = 0;
            state[own + 1] = 0;
            state[own + 2] = 0;
            motion[i] = unscaled * x0;
            motion[i + 1] = unscaled * x1;
            motion[i + 2] = unscaled * x2;
            double stored = diagonals[node] * (x0 * x0 + x1 * x1 + x2 * x2);
            forces += diagonals[node] * stored;
            energy += stored;
            work += x0 * b[i] + x1 * b[i + 1] + x2 * b[i + 2];
        }
        return new double[] {forces, energy, work};
    }

    private void relaxForward(int row, double[] b) {
        int first = starts[row];
        int diagonal = starts[row + 1] - 1;
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        for (int entry = first; entry < diagonal; entry++) {
            int j = STRIDE * columns[entry];
            s0 += dot(values, Block3.SIZE * entry, state, j + X);
            s1 += dot(values, Block3.SIZE * entry + 3, state, j + X);
            s2 += dot(values, Block3.SIZE * entry + 6, state, j + X);
        }
        int own = STRIDE * row;
        state[own] = 0;
        state[own + 1] = 0;
        state[own + 2] = 0;
        solveRow(row, b, s0, s1, s2);
        float x0 = state[own + X];
        float x1 = state[own + X + 1];
        float x2 = state[own + X + 2];
        for (int entry = first; entry < diagonal; entry++) {
            scatter(entry, x0, x1, x2);
        }
    }

    /** Reads the row backward too, or the processor would not prefetch. A loop of either direction would be a third slower. */
    private void relaxBackward(int row, double[] b) {
        int first = starts[row];
        int diagonal = starts[row + 1] - 1;
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        for (int entry = diagonal - 1; entry >= first; entry--) {
            int j = STRIDE * columns[entry];
            s2 += dot(values, Block3.SIZE * entry + 6, state, j + X);
            s1 += dot(values, Block3.SIZE * entry + 3, state, j + X);
            s0 += dot(values, Block3.SIZE * entry, state, j + X);
        }
        int own = STRIDE * row;
        solveRow(row, b, s0 + state[own], s1 + state[own + 1], s2 + state[own + 2]);
        float x0 = state[own + X];
        float x1 = state[own + X + 1];
        float x2 = state[own + X + 2];
        for (int entry = diagonal - 1; entry >= first; entry--) {
            scatter(entry, x0, x1, x2);
        }
    }

    /** Solves a row for its own unknown, given the force that all other nodes take. */
    private void solveRow(int row, double[] b, float s0, float s1, float s2) {
        int i = 3 * row;
        int own = STRIDE * row;
        int d = Block3.SIZE * row;
        float r0 = (float) (loadScale * b[i]) - s0;
        float r1 = (float) (loadScale * b[i + 1]) - s1;
        float r2 = (float) (loadScale * b[i + 2]) - s2;
        state[own + X] = inverses[d] * r0 + inverses[d + 1] * r1 + inverses[d + 2] * r2 + FLUSH - FLUSH;
        state[own + X + 1] = inverses[d + 3] * r0 + inverses[d + 4] * r1 + inverses[d + 5] * r2 + FLUSH - FLUSH;
        state[own + X + 2] = inverses[d + 6] * r0 + inverses[d + 7] * r1 + inverses[d + 8] * r2 + FLUSH - FLUSH;
    }

    private void scatter(int entry, float x0, float x1, float x2) {
        float[] a = values;
        int at = Block3.SIZE * entry;
        int j = STRIDE * columns[entry];
        float s0 = state[j] + a[at] * x0 + a[at + 3] * x1 + a[at + 6] * x2;
        float s1 = state[j + 1] + a[at + 1] * x0 + a[at + 4] * x1 + a[at + 7] * x2;
        float s2 = state[j + 2] + a[at + 2] * x0 + a[at + 5] * x1 + a[at + 8] * x2;
        state[j] = s0;
        state[j + 1] = s1;
        state[j + 2] = s2;
    }

    private void finishRow(int row, double unscaled, double[] product) {
        int i = 3 * row;
        int own = STRIDE * row;
        float s0 = state[own];
        float s1 = state[own + 1];
        float s2 = state[own + 2];
        for (int entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
            int j = STRIDE * columns[entry];
            s0 += dot(values, Block3.SIZE * entry, state, j + X);
            s1 += dot(values, Block3.SIZE * entry + 3, state, j + X);
            s2 += dot(values, Block3.SIZE * entry + 6, state, j + X);
        }
        product[i] = unscaled * s0;
        product[i + 1] = unscaled * s1;
        product[i + 2] = unscaled * s2;
    }

    private static float dot(float[] a, int at, float[] vector, int j) {
        return a[at] * vector[j] + a[at + 1] * vector[j + 1] + a[at + 2] * vector[j + 2];
    }

    /**
     * What single precision would cost in a product with x.
     *
     * @param ofForce the error of A x, relative to the load
     * @param ofEnergy the relative error of x A x, at worst
     */
    record Rounding(double ofForce, double ofEnergy) {}
}
