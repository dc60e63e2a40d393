package ddr.contact.impl.linear;

import java.util.function.BiConsumer;

/** One multigrid cycle on one level: a forward Gauss-Seidel sweep, a correction from the coarser level, and a backward sweep. */
final class Cycle {
    private final SymmetricMatrix matrix;
    private final Interpolation interpolation;
    private final BiConsumer<double[], double[]> coarseSolver;
    private final Vectors vectors;
    private final double[] coarseLoad;
    private final double[] coarseMotion;
    private double[] inverses;
    private Conditions conditions = Conditions.none(0);

    /** Takes a coarse solver that may overwrite its right side, the first argument, and writes its solution into the second. */
    Cycle(SymmetricMatrix matrix, Coarsening coarse, BiConsumer<double[], double[]> coarseSolver, Vectors vectors) {
        this.matrix = matrix;
        this.coarseSolver = coarseSolver;
        this.vectors = vectors;
        interpolation = coarse.interpolation;
        coarseLoad = new double[3 * coarse.matrix.size()];
        coarseMotion = new double[coarseLoad.length];
        inverses = matrix.inverseDiagonal();
    }

    /** Follows a change of the matrix. */
    void refresh() {
        inverses = matrix.inverseDiagonal();
    }

    /** Makes the sweeps respect other conditions. */
    void constrain(Conditions next) {
        for (Constraint old : conditions.all()) {
            if (next.at(old.node) == null) {
                Blocks.invert(matrix.lower.values, matrix.diagonal(old.node), inverses, Blocks.SIZE * old.node);
            }
        }
        for (Constraint constraint : next.all()) {
            System.arraycopy(constraint.inverse, 0, inverses, Blocks.SIZE * constraint.node, Blocks.SIZE);
        }
        conditions = next;
    }

    /** Writes an approximate solution, and L' times it. */
    void sweep(double[] b, double[] x, double[] upper) {
        matrix.sweepForward(inverses, b, x, upper);
        for (Constraint constraint : conditions.all()) {
            constraint.transformTransposed(constraint.following, upper);
        }
        interpolation.restrict(upper, coarseLoad);
        coarseSolver.accept(coarseLoad, coarseMotion);
        interpolation.prolong(coarseMotion, upper);
        for (Constraint constraint : conditions.all()) {
            constraint.transform(constraint.following, upper);
        }
        vectors.drain(upper, x);
        matrix.sweepBackward(inverses, b, x, upper);
    }

    /** Does what {@link Preconditioner#apply} asks. */
    void apply(double[] b, double[] x, double[] product) {
        sweep(b, x, product);
        matrix.addLowerProduct(x, product);
        conditions.complete(x, product);
    }
}
