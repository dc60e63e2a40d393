package ddr.contact.impl.linear.condensed;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.sparse.Block3;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Preconditions by the factorisation of an earlier system, and by their own blocks the nodes that have come free since. It is
 * renewed once the iterations that its age has cost would have paid for that.
 */
final class LaggedFactorisation implements Strategy {
    /** The products that a factorisation does in the time that an iteration, which waits for memory, does one. */
    private static final double FACTORISATION_SPEED = 5;

    private static final int PATIENCE = 30;

    private final DenseMatrix matrix;
    private final DenseRoutines routines;
    private final Workers workers;
    private NodeConstraints conditions;
    private @Nullable FreeFactor factor;
    private boolean fresh;
    private double price;
    private int debt;

    LaggedFactorisation(DenseMatrix matrix, DenseRoutines routines, Workers workers) {
        this.matrix = matrix;
        this.routines = routines;
        this.workers = workers;
        conditions = NodeConstraints.none(0, workers);
    }

    @Override
    public boolean prepare(NodeConstraints next) {
        conditions = next;
        fresh = false;
        double free = FreeFactor.freeDirections(next, matrix.size());
        price = (free * free * free / (3 * FACTORISATION_SPEED) + 3 * free * matrix.rows.length)
                / (free * (free + matrix.rows.length));
        return (factor != null && debt < price) || renew();
    }

    boolean renew() {
        close();
        factor = new FreeFactor(matrix, conditions, routines, workers);
        fresh = true;
        debt = 0;
        if (!factor.factorise()) {
            close();
        }
        return factor != null;
    }

    boolean isFresh() {
        return fresh;
    }

    /** Is asked before each iteration. The first is free, since a fresh factorisation needs it too. */
    boolean isWorthGoingOn(int stepsSoFar) {
        return fresh || stepsSoFar == 0 || ++debt <= price;
    }

    @Override
    public void apply(double[] b, double norm, double accuracy, double[] x, double[] product) {
        FreeFactor known = Objects.requireNonNull(factor);
        known.solve(b, x);
        for (Constraint constraint : conditions.all()) {
            if (!known.covers(constraint)) {
                int at = 3 * constraint.node;
                Block3.addColumn(constraint.inverse, 0, b[at], b[at + 1], b[at + 2], x, at);
            }
        }
        conditions.hold(x);
        matrix.multiply(x, product);
        conditions.complete(x, product);
    }

    @Override
    public boolean isSymmetric() {
        return false;
    }

    @Override
    public int patience() {
        return PATIENCE;
    }

    @Override
    public void close() {
        if (factor != null) {
            factor.close();
            factor = null;
        }
    }
}
