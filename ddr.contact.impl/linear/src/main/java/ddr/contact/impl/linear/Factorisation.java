package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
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

    static BlockSource blocksOf(SymmetricMatrix matrix) {
        double[] values = matrix.lower.values;
        return (row, entry, block) -> System.arraycopy(values, Block3.SIZE * entry, block, 0, Block3.SIZE);
    }

    static List<NodeChange> changesOf(NodeConstraints conditions) {
        return conditions.all().stream()
                .map(constraint -> new NodeChange(constraint.node, constraint.free, constraint.addend))
                .toList();
    }

    @Override
    public boolean prepare(NodeConstraints next) {
        conditions = next;
        try {
            cholesky.factorise(blocksOf(matrix), changesOf(next));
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
