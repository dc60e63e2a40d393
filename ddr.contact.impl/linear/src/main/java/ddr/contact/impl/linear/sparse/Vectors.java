package ddr.contact.impl.linear.sparse;

import ddr.contact.api.Workers;
import java.util.Arrays;
import java.util.List;

/** Threaded arithmetic on long vectors. */
public final class Vectors {
    private static final int CHUNK = 3 << 13;

    private final Workers workers;

    public Vectors(Workers workers) {
        this.workers = workers;
    }

    public double dot(double[] a, double[] b) {
        return sum(a.length, (from, to) -> dot(a, b, from, to));
    }

    /** Returns the product of b with each of some vectors. */
    public double[] dots(List<double[]> vectors, double[] b) {
        double[][] partial = new double[Math.max(1, Chunks.count(b.length, CHUNK))][vectors.size()];
        Chunks.run(
                workers,
                b.length,
                CHUNK,
                (worker, from, to) -> Arrays.setAll(partial[from / CHUNK], k -> dot(vectors.get(k), b, from, to)));
        double[] sums = new double[vectors.size()];
        for (double[] part : partial) {
            Arrays.setAll(sums, k -> sums[k] + part[k]);
        }
        return sums;
    }

    /** Adds a multiple of each of some vectors to c, and returns its squared length. */
    public double addAll(double[] factors, List<double[]> vectors, double[] c) {
        return sum(c.length, (from, to) -> {
            for (int k = 0; k < vectors.size(); k++) {
                add(factors[k], vectors.get(k), c, from, to);
            }
            return dot(c, c, from, to);
        });
    }

    /** Adds factor * a to c and factor2 * a2 to c2, and returns the squared length of c2. */
    public double addBoth(double factor, double[] a, double[] c, double factor2, double[] a2, double[] c2) {
        return sum(a.length, (from, to) -> {
            add(factor, a, c, from, to);
            add(factor2, a2, c2, from, to);
            return dot(c2, c2, from, to);
        });
    }

    public void add(double factor, double[] a, double[] c) {
        Chunks.run(workers, a.length, CHUNK, (worker, from, to) -> add(factor, a, c, from, to));
    }

    /** Replaces c by a minus c. */
    public void subtractFrom(double[] a, double[] c) {
        Chunks.run(workers, a.length, CHUNK, (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                c[i] = a[i] - c[i];
            }
        });
    }

    public void clear(double[] a) {
        Chunks.run(workers, a.length, CHUNK, (worker, from, to) -> Arrays.fill(a, from, to, 0));
    }

    /** Gives each node of the target the value of node {@code sources[node]} of the source. */
    public void gather(double[] source, int[] sources, double[] target) {
        Chunks.run(workers, sources.length, CHUNK / 3, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                int at = 3 * sources[node];
                target[3 * node] = source[at];
                target[3 * node + 1] = source[at + 1];
                target[3 * node + 2] = source[at + 2];
            }
        });
    }

    private double sum(int size, PartialSum partial) {
        double[] sums = new double[Math.max(1, Chunks.count(size, CHUNK))];
        Chunks.run(workers, size, CHUNK, (worker, from, to) -> sums[from / CHUNK] = partial.over(from, to));
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    private static void add(double factor, double[] a, double[] c, int from, int to) {
        for (int i = from; i < to; i++) {
            c[i] += factor * a[i];
        }
    }

    /** One sum for each axis, so that the additions need not wait for each other. */
    private static double dot(double[] a, double[] b, int from, int to) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = from; i < to; i += 3) {
            x += a[i] * b[i];
            y += a[i + 1] * b[i + 1];
            z += a[i + 2] * b[i + 2];
        }
        return x + y + z;
    }

    @FunctionalInterface
    private interface PartialSum {
        double over(int from, int to);
    }
}
