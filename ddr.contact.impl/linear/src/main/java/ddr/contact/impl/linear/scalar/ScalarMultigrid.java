package ddr.contact.impl.linear.scalar;

import ddr.contact.api.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Preconditions one scalar matrix after another, all of one pattern. A small one is simply factorised. */
final class ScalarMultigrid implements AutoCloseable {
    private static final int LARGEST_FACTORISED = 4000;
    private static final int LARGEST_COARSEST = 1000;
    private static final double SLOWEST_COARSENING = 0.75;

    private final Workers workers;
    private final List<ScalarLevel> levels = new ArrayList<>();
    private @Nullable ScalarFactor factor;

    ScalarMultigrid(Workers workers) {
        this.workers = workers;
    }

    /** Tells whether the matrix is positive definite, as far as that shows. */
    boolean prepare(ScalarRows matrix) {
        levels.clear();
        ScalarRows last = matrix;
        while (last.size() > (levels.isEmpty() ? LARGEST_FACTORISED : LARGEST_COARSEST)) {
            ScalarLevel level = new ScalarLevel(last, workers);
            if (level.coarse.size() == 0 || level.coarse.size() > SLOWEST_COARSENING * last.size()) {
                break;
            }
            levels.add(level);
            last = level.coarse;
        }
        if (factor == null || matrix.size() > LARGEST_FACTORISED) {
            close();
            factor = new ScalarFactor(last, workers);
        }
        return factor.factorise(last);
    }

    void apply(double[] b, double[] x) {
        apply(0, b, x);
    }

    @Override
    public void close() {
        if (factor != null) {
            factor.close();
        }
    }

    private void apply(int level, double[] b, double[] x) {
        if (level == levels.size()) {
            Objects.requireNonNull(factor).solve(b, x);
        } else {
            levels.get(level).cycle(b, x, (load, solution) -> apply(level + 1, load, solution));
        }
    }
}
