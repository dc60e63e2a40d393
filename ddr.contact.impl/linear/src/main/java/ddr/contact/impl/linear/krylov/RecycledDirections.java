package ddr.contact.impl.linear.krylov;

import ddr.contact.impl.linear.sparse.SystemMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The last solutions of a long sequence of solves, each with its product. The next solution is often near their span. */
public final class RecycledDirections {
    /** More take fewer iterations still, but longer to orthogonalise than that saves. */
    private static final int KEPT = 4;

    /** The solves of a single load step have little in common, and such a run should not pay the memory. */
    private static final int SOLVES_BEFORE_KEEPING = 30;

    private static final double ROUNDING = 1e-15;

    private final SystemMatrix matrix;
    private final Vectors vectors;
    private final Deque<Kept> solutions = new ArrayDeque<>();
    private long solves;

    public RecycledDirections(SystemMatrix matrix, Vectors vectors) {
        this.matrix = matrix;
        this.vectors = vectors;
    }

    /** Notes the solution of a solve. */
    public void add(double[] solution) {
        if (++solves > SOLVES_BEFORE_KEEPING) {
            Kept kept = solutions.size() < KEPT
                    ? new Kept(new double[solution.length], new double[solution.length])
                    : solutions.removeLast();
            keep(solution, kept);
            solutions.addFirst(kept);
        }
    }

    /** Returns each as a preconditioner that ignores its right side. */
    public List<Preconditioner> under(NodeConstraints conditions) {
        List<Preconditioner> directions = new ArrayList<>();
        for (Kept kept : solutions) {
            directions.add((b, norm, accuracy, x, product) -> {
                System.arraycopy(kept.motion, 0, x, 0, x.length);
                conditions.hold(x);
                System.arraycopy(x, 0, product, 0, x.length);
                vectors.subtractFrom(kept.motion, product);
                if (vectors.dot(product, product) > ROUNDING * ROUNDING * vectors.dot(x, x)) {
                    keep(x, kept);
                }
                System.arraycopy(kept.product, 0, product, 0, x.length);
                conditions.complete(x, product);
            });
        }
        return directions;
    }

    private void keep(double[] motion, Kept kept) {
        System.arraycopy(motion, 0, kept.motion, 0, motion.length);
        matrix.multiply(motion, kept.product);
    }

    private record Kept(double[] motion, double[] product) {}
}
