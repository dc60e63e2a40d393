package ddr.contact.impl.cholesky.dense;

import ddr.contact.api.Workers;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The factorisation L Vᵀ of a dense matrix that need not be symmetric, with L and V lower triangular, so that the routines of a
 * Cholesky factorisation serve. There is no pivoting: it is for matrices near a definite one, under a Krylov method that mends what
 * rounding spoils. It gives the same bits for any number of workers, and may hold native memory until it is closed.
 */
public final class DenseLu implements AutoCloseable {
    private static final int WIDTH = 64;

    private final int size;
    private final DenseRoutines routines;
    private final Workers workers;

    /** The panels of L and of V. Each starts at its own diagonal. */
    private final Tile[][] panels;

    private final List<DoubleBuffer> memory = new ArrayList<>();
    private final DoubleBuffer vector;

    /** Allocates the factors of a matrix with at least one row. */
    public DenseLu(int size, DenseRoutines routines, Workers workers) {
        this.size = size;
        this.routines = routines;
        this.workers = workers;
        panels = new Tile[2][(size + WIDTH - 1) / WIDTH];
        try {
            for (Tile[] side : panels) {
                Arrays.setAll(side, panel -> new Tile(allocate(height(panel) * width(panel)), 0, height(panel)));
            }
            vector = allocate(size);
        } catch (OutOfMemoryError failure) {
            close();
            throw failure;
        }
    }

    /** Factorises, and tells whether every pivot was a number other than zero. */
    public boolean factorise(Lines matrix) {
        for (int panel = 0; panel < panels[0].length; panel++) {
            int current = panel;
            onBothSides(side -> gather(matrix, side, current));
            if (!factoriseSquare(panel)) {
                return false;
            }
            int width = width(panel);
            if (height(panel) > width) {
                onBothSides(side -> routines.divide(
                        height(current) - width,
                        width,
                        panels[1 - side][current],
                        panels[side][current].from(width, 0)));
            }
        }
        return true;
    }

    /** Replaces a right side by the solution. */
    public void solve(double[] x) {
        vector.put(0, x, 0, size);
        for (int panel = 0; panel < panels[0].length; panel++) {
            routines.forward(height(panel), width(panel), panels[0][panel], vector, panel * WIDTH);
        }
        for (int panel = panels[1].length - 1; panel >= 0; panel--) {
            routines.backward(height(panel), width(panel), panels[1][panel], vector, panel * WIDTH);
        }
        vector.get(0, x, 0, size);
    }

    @Override
    public void close() {
        memory.forEach(routines::release);
        memory.clear();
    }

    private void onBothSides(IntConsumer task) {
        workers.forRange(2, (worker, from, to) -> IntStream.range(from, to).forEach(task));
    }

    private void gather(Lines matrix, int side, int panel) {
        Tile target = panels[side][panel];
        double[] line = new double[size];
        for (int j = 0; j < width(panel); j++) {
            matrix.write(side == 1, panel * WIDTH + j, panel * WIDTH, line);
            target.values().put(target.index(0, j), line, panel * WIDTH, height(panel));
        }
        for (int left = 0; left < panel; left++) {
            int top = (panel - left) * WIDTH;
            routines.subtractProduct(
                    height(panel),
                    width(panel),
                    WIDTH,
                    panels[side][left].from(top, 0),
                    panels[1 - side][left].from(top, 0),
                    target);
        }
    }

    private boolean factoriseSquare(int panel) {
        int n = width(panel);
        double[][] columns = new double[n][n];
        Tile lower = panels[0][panel];
        Tile upper = panels[1][panel];
        for (int j = 0; j < n; j++) {
            lower.values().get(lower.index(0, j), columns[j]);
        }
        for (int k = 0; k < n; k++) {
            double root = Math.sqrt(Math.abs(columns[k][k]));
            if (!(root > 0 && Double.isFinite(root))) {
                return false;
            }
            JavaRoutines.scale(n - k, 1 / root, columns[k], k);
            lower.values().put(lower.index(k, k), columns[k], k, n - k);
            upper.values().put(upper.index(k, k), root);
            for (int j = k + 1; j < n; j++) {
                double factor = columns[j][k] / columns[k][k];
                upper.values().put(upper.index(j, k), factor);
                JavaRoutines.subtractMultiple(n - k - 1, factor, columns[k], k + 1, columns[j], k + 1);
            }
        }
        return true;
    }

    private int width(int panel) {
        return Math.min(WIDTH, height(panel));
    }

    private int height(int panel) {
        return size - panel * WIDTH;
    }

    private DoubleBuffer allocate(int entries) {
        DoubleBuffer buffer = routines.allocate(entries);
        memory.add(buffer);
        return buffer;
    }

    /** The values of a matrix. Two threads call it at once. */
    @FunctionalInterface
    public interface Lines {
        /** Writes a row or a column, from one index on, at the same indices. */
        void write(boolean row, int index, int from, double[] line);
    }
}
