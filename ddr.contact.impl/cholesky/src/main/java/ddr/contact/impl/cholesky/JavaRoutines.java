package ddr.contact.impl.cholesky;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Dense operations on heap arrays. */
final class JavaRoutines implements DenseRoutines {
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
        for (int i = 0; i < m; i++) {
            Arrays.fill(c.values().array(), c.index(i, 0), c.index(i, n), 0);
        }
        subtractProduct(m, n, k, a, b, c);
    }

    @Override
    public void subtractProduct(int m, int n, int k, Tile a, Tile b, Tile c) {
        JavaProduct.subtract(m, n, k, a, b, c);
    }

    @Override
    public void divide(int m, int n, Tile lower, Tile b) {
        for (int i = 0; i < m; i++) {
            solveTriangle(n, lower, b.values().array(), b.index(i, 0));
        }
    }

    @Override
    public void forward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        double[] l = panel.values().array();
        double[] v = x.array();
        solveTriangle(n, panel, v, start);
        int i = n;
        for (; i + 4 <= m; i += 4) {
            subtractFourDots(n, l, panel.index(i, 0), panel.stride(), v, start, start + i);
        }
        for (; i < m; i++) {
            v[start + i] -= dot(n, l, panel.index(i, 0), v, start);
        }
    }

    @Override
    public void backward(int m, int n, Tile panel, DoubleBuffer x, int start) {
        double[] l = panel.values().array();
        double[] v = x.array();
        int i = n;
        for (; i + 4 <= m; i += 4) {
            subtractFourRows(n, l, panel.index(i, 0), panel.stride(), v, start, start + i);
        }
        for (; i < m; i++) {
            subtractRow(n, v[start + i], l, panel.index(i, 0), v, start);
        }
        for (int j = n - 1; j >= 0; j--) {
            v[start + j] /= l[panel.index(j, j)];
            subtractRow(j, v[start + j], l, panel.index(j, 0), v, start);
        }
    }

    static double dot(int n, double[] a, int aStart, double[] b, int bStart) {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < n; j += 2) {
            even += a[aStart + j] * b[bStart + j];
            odd += a[aStart + j + 1] * b[bStart + j + 1];
        }
        return j < n ? even + odd + a[aStart + j] * b[bStart + j] : even + odd;
    }

    private static void solveTriangle(int n, Tile lower, double[] x, int start) {
        double[] l = lower.values().array();
        for (int j = 0; j < n; j++) {
            int row = lower.index(j, 0);
            x[start + j] = (x[start + j] - dot(j, l, row, x, start)) / l[row + j];
        }
    }

    private static void subtractRow(int n, double factor, double[] l, int row, double[] x, int start) {
        for (int j = 0; j < n; j++) {
            x[start + j] -= factor * l[row + j];
        }
    }

    private static void subtractFourDots(int n, double[] l, int row, int stride, double[] x, int head, int tail) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int j = 0; j < n; j++) {
            double value = x[head + j];
            sum0 += l[row + j] * value;
            sum1 += l[row + stride + j] * value;
            sum2 += l[row + 2 * stride + j] * value;
            sum3 += l[row + 3 * stride + j] * value;
        }
        x[tail] -= sum0;
        x[tail + 1] -= sum1;
        x[tail + 2] -= sum2;
        x[tail + 3] -= sum3;
    }

    private static void subtractFourRows(int n, double[] l, int row, int stride, double[] x, int head, int tail) {
        double x0 = x[tail];
        double x1 = x[tail + 1];
        double x2 = x[tail + 2];
        double x3 = x[tail + 3];
        for (int j = 0; j < n; j++) {
            double first = x0 * l[row + j] + x1 * l[row + stride + j];
            x[head + j] -= first + (x2 * l[row + 2 * stride + j] + x3 * l[row + 3 * stride + j]);
        }
    }
}
