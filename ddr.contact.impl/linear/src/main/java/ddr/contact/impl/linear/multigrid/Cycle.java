package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Preconditioner;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.function.BiConsumer;

/** One multigrid cycle on one level: a forward Gauss-Seidel sweep, a correction from the coarser level, and a backward sweep. */
final class Cycle implements Preconditioner {
    /** The relative error that single precision may cause before it spoils a sweep or the length of a step. */
    private static final double HARMLESS = 0.05;

    private final SymmetricMatrix matrix;
    private final Smoother smoother;
    private final Interpolation interpolation;
    private final BiConsumer<double[], double[]> coarseSolver;
    private final Vectors vectors;
    private final double[] coarseLoad;
    private final double[] coarseMotion;
    private double[] remainder = new double[0];
    private NodeConstraints conditions;

    /** Takes a coarse solver that may overwrite its right side, the first argument, and writes its solution into the second. */
    Cycle(SymmetricMatrix matrix, CoarseLevel coarse, BiConsumer<double[], double[]> coarseSolver, Workers workers) {
        this.matrix = matrix;
        this.coarseSolver = coarseSolver;
        conditions = NodeConstraints.none(0, workers);
        smoother = new Smoother(matrix, workers);
        vectors = new Vectors(workers);
        interpolation = coarse.interpolation;
        coarseLoad = new double[3 * coarse.matrix.size()];
        coarseMotion = new double[coarseLoad.length];
    }

    /** Follows a change of the matrix. */
    void refresh() {
        smoother.refresh();
    }

    /** Makes the sweeps respect other conditions. */
    void constrain(NodeConstraints next) {
        for (Constraint old : conditions.all()) {
            if (next.at(old.node) == null) {
                smoother.resetInverse(old.node);
            }
        }
        next.forEach(constraint -> smoother.setInverse(constraint.node, constraint.inverse));
        conditions = next;
    }

    /** Writes an approximate solution. */
    void solve(double[] b, double[] x) {
        double norm = Math.sqrt(vectors.dot(b, b));
        if (norm == 0) {
            vectors.clear(x);
        } else {
            cycle(b, norm, x);
        }
    }

    @Override
    public void apply(double[] b, double norm, double accuracy, double[] x, double[] product) {
        Smoother.Rounding rounding = cycle(b, norm, x);
        if (rounding.ofForce() < Math.min(accuracy, HARMLESS) && rounding.ofEnergy() < HARMLESS) {
            smoother.finishProduct(product);
        } else {
            matrix.multiply(x, product);
        }
        conditions.complete(x, product);
    }

    private Smoother.Rounding cycle(double[] b, double norm, double[] x) {
        float[] residual = smoother.sweepForward(b, norm);
        conditions.forEach(constraint -> constraint.passOn(residual, Smoother.STRIDE));
        interpolation.restrict(residual, coarseLoad);
        coarseSolver.accept(coarseLoad, coarseMotion);
        interpolation.prolong(coarseMotion, x);
        conditions.forEach(constraint -> constraint.transform(constraint.following, x));
        Smoother.Rounding rounding = smoother.correct(x, b);
        if (rounding.ofForce() < HARMLESS) {
            smoother.sweepBackward(b, x);
        } else {
            sweepOnRemainder(b, x);
        }
        conditions.hold(x);
        return rounding;
    }

    /** A block on faint springs moves so far that single precision would lose its strain, so the sweep sees only what is left. */
    private void sweepOnRemainder(double[] b, double[] x) {
        if (remainder.length != x.length) {
            remainder = new double[x.length];
        }
        matrix.multiply(x, remainder);
        conditions.complete(x, remainder);
        vectors.subtractFrom(b, remainder);
        smoother.clear();
        smoother.sweepBackward(remainder, remainder);
        vectors.add(1, remainder, x);
    }
}
