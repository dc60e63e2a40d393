package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import java.util.ArrayList;
import java.util.List;

/** Preconditions by a Cholesky factorisation of the symmetric part, so that one step solves a system without transfers. */
final class Factorisation implements Strategy {
    private static final int PATIENCE = 200;

    private final SymmetricMatrix matrix;
    private final Cholesky cholesky;
    private NodeConstraints conditions;

    Factorisation(SymmetricMatrix matrix, Analysis analysis, DenseKernels kernels, Workers workers) {
        this.matrix = matrix;
        conditions = NodeConstraints.none(0, workers);
        cholesky = new Cholesky(analysis, kernels, workers);
    }

    @Override
    public boolean prepare(NodeConstraints next) {
        conditions = next;
        List<NodeChange> changes = new ArrayList<>();
        for (Constraint constraint : next.all()) {
            changes.add(new NodeChange(constraint.node, constraint.free, constraint.addend));
        }
        try {
            double[] values = matrix.lower.values;
            cholesky.factorise(
                    (row, entry, block) -> System.arraycopy(values, Block3.SIZE * entry, block, 0, Block3.SIZE),
                    changes);
            return true;
        } catch (NotPositiveDefiniteException e) {
            return false;
        }
    }

    @Override
    public void apply(double[] b, double norm, double accuracy, double[] x, double[] product) {
        System.arraycopy(b, 0, x, 0, b.length);
        cholesky.solve(x);
        conditions.hold(x);
        matrix.multiply(x, product);
        conditions.complete(x, product);
    }

    @Override
    public int patience() {
        return PATIENCE;
    }

    @Override
    public void close() {
        cholesky.close();
    }
}
