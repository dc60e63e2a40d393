package ddr.contact.impl.cholesky.dense;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Dense operations on heap arrays. */
public final class JavaRoutines implements DenseRoutines {
    @Override
    public DoubleBuffer allocate(int size) {
        return DoubleBuffer.allocate(size);
    }

    @Override
    public void release(DoubleBuffer memory) {
        // The garbage collector frees it.
    }

    @Override
    public void negatedProduct(int m, int n, int k, Tile a, Tile b, Tile c) {
        for (int j = 0; j < n; j++) {
            Arrays.fill(c.values().array(), c.index(0, j), c.index(m, j), 0);
        }
        subtractProduct(m, n, k, a, b, c);
    }

    @Override
    public void subtractProduct(int m, int n, int k, Tile a, Tile b, Tile c) {
        JavaProduct.subtract(m, n, k, a, b, c);
    }

    @Override
    public void divide(int m, int n, Tile lower, Tile b) {
        double[] l = lower.values().array();
        double[] values = b.values().array();
        for (int j = 0; j < n; j++) {
            subtractColumns(m, j, b, l, lower.index(j, 0), lower.stride(), values, b.index(0, j));
            scale(m, 1 / l[lower.index(j, j)], values, b.index(0, j));
        }
    }

    @Override
    public void forward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        double[] l = panel.values().array();
        double[] v = x.array();
        for (int j = 0; j < n; j++) {
            v[start + j] /= l[panel.index(j, j)];
            subtractMultiple(n - j - 1, v[start + j], l, panel.index(j + 1, j), v, start + j + 1);
        }
        subtractColumns(m - n, n, panel.from(n, 0), v, start, 1, v, start + n);
    }

    @Override
    public void backward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        double[] l = panel.values().array();
        double[] v = x.array();
        int j = 0;
        for (; j + 4 <= n; j += 4) {
            subtractFourDots(m - n, panel.from(n, j), v, start + n, start + j);
        }
        for (; j < n; j++) {
            v[start + j] -= dot(m - n, l, panel.index(n, j), v, start + n);
        }
        for (j = n - 1; j >= 0; j--) {
            v[start + j] -= dot(n - j - 1, l, panel.index(j + 1, j), v, start + j + 1);
            v[start + j] /= l[panel.index(j, j)];
        }
    }

    public static void subtractMultiple(int n, double factor, double[] source, int from, double[] target, int to) {
        for (int i = 0; i < n; i++) {
            target[to + i] -= factor * source[from + i];
        }
    }

    public static void scale(int n, double factor, double[] values, int start) {
        for (int i = start; i < start + n; i++) {
            values[i] *= factor;
        }
    }

    private static double dot(int n, double[] a, int aStart, double[] b, int bStart) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[aStart + i] * b[bStart + i];
        }
        return sum;
    }

    /** Subtracts A x from y, for A of m by n and an x whose entries lie {@code step} apart. */
    private static void subtractColumns(int m, int n, Tile a, double[] x, int from, int step, double[] y, int to) {
        int j = 0;
        for (; j + 4 <= n; j += 4) {
            subtractFourColumns(m, a.from(0, j), x, from + j * step, step, y, to);
        }
        for (; j < n; j++) {
            subtractMultiple(m, x[from + j * step], a.values().array(), a.index(0, j), y, to);
        }
    }

    private static void subtractFourColumns(int m, Tile a, double[] x, int from, int step, double[] y, int to) {
        double[] values = a.values().array();
        int first = a.offset();
        int stride = a.stride();
        double x0 = x[from];
        double x1 = x[from + step];
        double x2 = x[from + 2 * step];
        double x3 = x[from + 3 * step];
        for (int i = 0; i < m; i++) {
            double half = x0 * values[first + i] + x1 * values[first + stride + i];
            y[to + i] -= half + (x2 * values[first + 2 * stride + i] + x3 * values[first + 3 * stride + i]);
        }
    }

    private static void subtractFourDots(int m, Tile a, double[] x, int from, int to) {
        double[] values = a.values().array();
        int first = a.offset();
        int stride = a.stride();
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int i = 0; i < m; i++) {
            double value = x[from + i];
            sum0 += values[first + i] * value;
            sum1 += values[first + stride + i] * value;
            sum2 += values[first + 2 * stride + i] * value;
            sum3 += values[first + 3 * stride + i] * value;
        }
        x[to] -= sum0;
        x[to + 1] -= sum1;
        x[to + 2] -= sum2;
        x[to + 3] -= sum3;
    }
}
