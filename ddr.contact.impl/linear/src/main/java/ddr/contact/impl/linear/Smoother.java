package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import java.util.Arrays;

/**
 * Block Gauss-Seidel sweeps on A = L + D + L', where iterations spend their time. Memory bounds their speed, so they work on a
 * scaled copy in single precision and read it once a sweep: a row serves for L, and again for L' while it is still in the cache.
 */
final class Smoother {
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
    private final float[] x;

    /** L' x, in the scale of the load. */
    private final float[] upper;

    private final int chunk;
    private double stiffnessScale;
    private double loadScale;

    Smoother(SymmetricMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        starts = matrix.lower.starts;
        columns = matrix.lower.columns;
        values = new float[Blocks.SIZE * columns.length];
        inverses = new float[Blocks.SIZE * matrix.size()];
        diagonals = new float[matrix.size()];
        x = new float[3 * matrix.size()];
        upper = new float[x.length];
        chunk = (int) Math.max(1, (long) matrix.size() * BLOCKS_PER_CHUNK / Math.max(1, columns.length));
        refresh();
    }

    /** Copies the matrix as it now is. */
    void refresh() {
        stiffnessScale = 1 / matrix.largestDiagonal();
        Chunks.run(workers, matrix.size(), chunk, (worker, from, to) -> {
            double[] source = matrix.lower.values;
            Blocks.narrow(stiffnessScale, source, values, starts[from], starts[to]);
            for (int node = from; node < to; node++) {
                diagonals[node] = (float) (stiffnessScale * Blocks.meanDiagonal(source, matrix.diagonal(node)));
                resetInverse(node);
            }
        });
    }

    /** Lets a node answer forces as one without a condition does. */
    void resetInverse(int node) {
        double[] source = matrix.lower.values;
        int at = matrix.diagonal(node);
        double[] block = new double[Blocks.SIZE];
        Blocks.add(1, source, at, block, 0);
        Blocks.addIdentity(SOFTEST * Blocks.meanDiagonal(source, at), block, 0);
        Blocks.invert(block, 0, block, 0);
        setInverse(node, block);
    }

    /** Sets how a node answers a force, which is how its condition enters the sweeps. */
    void setInverse(int node, double[] inverse) {
        double unit = 1 / stiffnessScale;
        for (int k = 0; k < Blocks.SIZE; k++) {
            inverses[Blocks.SIZE * node + k] = (float) (unit * inverse[k]);
        }
    }

    /** Sweeps forward from x = 0. Returns L' x, which is minus the residual on some scale; the caller may change it. */
    float[] sweepForward(double[] b, double normOfB) {
        loadScale = LOAD_NORM / normOfB;
        matrix.dissection.ascend(workers, (from, to) -> {
            for (int row = from; row < to; row++) {
                relaxForward(row, b);
            }
        });
        return upper;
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
        Arrays.fill(x, 0);
    }

    /** Sweeps backward from the corrected x, and writes the result. */
    void sweepBackward(double[] b, double[] result) {
        double unscaled = stiffnessScale / loadScale;
        matrix.dissection.descend(workers, (from, to) -> {
            for (int row = to - 1; row >= from; row--) {
                relaxBackward(row, b);
                result[3 * row] = unscaled * x[3 * row];
                result[3 * row + 1] = unscaled * x[3 * row + 1];
                result[3 * row + 2] = unscaled * x[3 * row + 2];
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
            double x0 = x[i] - unit * motion[i];
            double x1 = x[i + 1] - unit * motion[i + 1];
            double x2 = x[i + 2] - unit * motion[i + 2];
            x[i] = (float) x0;
            x[i + 1] = (float) x1;
            x[i + 2] = (float) x2;
            motion[i] = unscaled * x0;
            motion[i + 1] = unscaled * x1;
            motion[i + 2] = unscaled * x2;
            double own = diagonals[node] * (x0 * x0 + x1 * x1 + x2 * x2);
            forces += diagonals[node] * own;
            energy += own;
            work += x0 * b[i] + x1 * b[i + 1] + x2 * b[i + 2];
        }
        Arrays.fill(upper, 3 * from, 3 * to, 0);
        return new double[] {forces, energy, work};
    }

    private void relaxForward(int row, double[] b) {
        int first = starts[row];
        int diagonal = starts[row + 1] - 1;
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        for (int entry = first; entry < diagonal; entry++) {
            int j = 3 * columns[entry];
            s0 += dot(values, Blocks.SIZE * entry, x, j);
            s1 += dot(values, Blocks.SIZE * entry + 3, x, j);
            s2 += dot(values, Blocks.SIZE * entry + 6, x, j);
        }
        int i = 3 * row;
        upper[i] = 0;
        upper[i + 1] = 0;
        upper[i + 2] = 0;
        solveRow(row, b, s0, s1, s2);
        float x0 = x[i];
        float x1 = x[i + 1];
        float x2 = x[i + 2];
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
            int j = 3 * columns[entry];
            s2 += dot(values, Blocks.SIZE * entry + 6, x, j);
            s1 += dot(values, Blocks.SIZE * entry + 3, x, j);
            s0 += dot(values, Blocks.SIZE * entry, x, j);
        }
        int i = 3 * row;
        solveRow(row, b, s0 + upper[i], s1 + upper[i + 1], s2 + upper[i + 2]);
        float x0 = x[i];
        float x1 = x[i + 1];
        float x2 = x[i + 2];
        for (int entry = diagonal - 1; entry >= first; entry--) {
            scatter(entry, x0, x1, x2);
        }
    }

    /** Solves a row for its own unknown, given the force that all other nodes take. */
    private void solveRow(int row, double[] b, float s0, float s1, float s2) {
        int i = 3 * row;
        int d = Blocks.SIZE * row;
        float r0 = (float) (loadScale * b[i]) - s0;
        float r1 = (float) (loadScale * b[i + 1]) - s1;
        float r2 = (float) (loadScale * b[i + 2]) - s2;
        x[i] = inverses[d] * r0 + inverses[d + 1] * r1 + inverses[d + 2] * r2 + FLUSH - FLUSH;
        x[i + 1] = inverses[d + 3] * r0 + inverses[d + 4] * r1 + inverses[d + 5] * r2 + FLUSH - FLUSH;
        x[i + 2] = inverses[d + 6] * r0 + inverses[d + 7] * r1 + inverses[d + 8] * r2 + FLUSH - FLUSH;
    }

    private void scatter(int entry, float x0, float x1, float x2) {
        float[] a = values;
        int at = Blocks.SIZE * entry;
        int j = 3 * columns[entry];
        float s0 = upper[j] + a[at] * x0 + a[at + 3] * x1 + a[at + 6] * x2;
        float s1 = upper[j + 1] + a[at + 1] * x0 + a[at + 4] * x1 + a[at + 7] * x2;
        float s2 = upper[j + 2] + a[at + 2] * x0 + a[at + 5] * x1 + a[at + 8] * x2;
        upper[j] = s0;
        upper[j + 1] = s1;
        upper[j + 2] = s2;
    }

    private void finishRow(int row, double unscaled, double[] product) {
        int i = 3 * row;
        float s0 = upper[i];
        float s1 = upper[i + 1];
        float s2 = upper[i + 2];
        for (int entry = starts[row], end = starts[row + 1]; entry < end; entry++) {
            int j = 3 * columns[entry];
            s0 += dot(values, Blocks.SIZE * entry, x, j);
            s1 += dot(values, Blocks.SIZE * entry + 3, x, j);
            s2 += dot(values, Blocks.SIZE * entry + 6, x, j);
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
