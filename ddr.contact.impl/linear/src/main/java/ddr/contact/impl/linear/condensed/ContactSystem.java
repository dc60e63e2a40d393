package ddr.contact.impl.linear.condensed;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.CondensedSystem;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.cholesky.SchurComplement;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.linear.krylov.Iteration;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.List;

/** The Schur complement on the contact nodes, and the factor that leads back to the rock. */
public final class ContactSystem implements CondensedSystem {
    private final SchurComplement complement;
    private final NodeConstraints supports;
    private final Permutation order;
    private final int[] nodes;
    private final Vectors vectors;
    private final DenseMatrix matrix;
    private final Permutation unchanged;
    private final Iteration iteration;
    private final LaggedFactorisation factorisation;
    private final double[] whole;
    private NodeConstraints conditions;

    /**
     * Takes over a complement.
     *
     * @param order from the caller's numbering to that of the complement and the supports
     * @param nodes the contact nodes, in the second numbering
     */
    public ContactSystem(
            SchurComplement complement,
            NodeConstraints supports,
            Permutation order,
            int[] nodes,
            DenseRoutines routines,
            Workers workers) {
        this.complement = complement;
        this.supports = supports;
        this.order = order;
        this.nodes = nodes;
        vectors = new Vectors(workers);
        matrix = new DenseMatrix(complement.dense(nodes), workers);
        unchanged = Permutation.identity(nodes.length);
        iteration = new Iteration(matrix, vectors);
        factorisation = new LaggedFactorisation(matrix, routines, workers);
        whole = new double[3 * order.size()];
        conditions = NodeConstraints.none(nodes.length, workers);
    }

    @Override
    public void load(double[] b, double[] condensed) {
        vectors.gather(b, order.oldOfNew, whole);
        supports.hold(whole);
        complement.load(whole);
        vectors.gather(whole, nodes, condensed);
    }

    @Override
    public void recover(double[] contactValues, double[] x) {
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(contactValues, 3 * k, whole, 3 * nodes[k], 3);
        }
        complement.recover(whole);
        supports.hold(whole);
        vectors.gather(whole, order.newOfOld, x);
    }

    @Override
    public void multiply(double[] x, double[] product) {
        matrix.multiply(x, product);
    }

    @Override
    public boolean takesTangents() {
        return true;
    }

    @Override
    public Outcome solve(List<NodeCondition> nodeConditions, double[] b, double[] x, double tolerance) {
        conditions = conditions.next(nodeConditions, unchanged, matrix::diagonalBlock);
        double[] load = b.clone();
        conditions.project(load);
        vectors.clear(x);
        double size = Math.sqrt(vectors.dot(load, load));
        if (size == 0) {
            return new Outcome(0, 0, LinearMethod.DIRECT);
        }
        int steps = 0;
        boolean ready = Double.isFinite(size) && conditions.finite() && factorisation.prepare(conditions);
        for (; ready; ready = factorisation.renew()) {
            double norm = iteration.run(
                    factorisation,
                    List.of(),
                    conditions,
                    load,
                    x,
                    tolerance * size,
                    (step, residual) -> factorisation.isWorthGoingOn(step));
            steps += iteration.steps();
            if (norm <= tolerance * size || factorisation.isFresh()) {
                return new Outcome(steps, norm / size, LinearMethod.DIRECT);
            }
        }
        vectors.clear(x);
        return new Outcome(steps, Double.POSITIVE_INFINITY, LinearMethod.DIRECT);
    }

    @Override
    public void close() {
        factorisation.close();
        complement.close();
    }
}
