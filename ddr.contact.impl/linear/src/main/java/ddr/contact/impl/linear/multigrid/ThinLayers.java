package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.Cholesky;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Preconditioner;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves exactly for the nodes of flat elements, before and after a cycle. They are tied so tightly across a bed that they can only
 * move together, and a bed is so nearly a surface that its factor is small.
 */
final class ThinLayers implements AutoCloseable {
    /** The most entries that the factor may have for each entry of the whole matrix. */
    private static final int MOST_FILL = 8;

    private final SymmetricMatrix matrix;
    private final int[] nodes;
    private final BlockRows lower;
    private final Cholesky cholesky;
    private final Vectors vectors;
    private final double[] local;
    private final double[] motion;
    private final double[] force;
    private final double[] remainder;

    private ThinLayers(SymmetricMatrix matrix, int[] nodes, BlockRows lower, Cholesky cholesky, Workers workers) {
        this.matrix = matrix;
        this.nodes = nodes;
        this.lower = lower;
        this.cholesky = cholesky;
        vectors = new Vectors(workers);
        local = new double[3 * nodes.length];
        motion = new double[3 * matrix.size()];
        force = new double[motion.length];
        remainder = new double[motion.length];
    }

    /** Returns nothing if there are no flat elements, or if they fill so much of a volume that their factor would be large. */
    static Optional<ThinLayers> of(SymmetricMatrix matrix, CoarseSpace space, DenseKernels kernels, Workers workers) {
        int[] nodes = space.flatNodes.stream().toArray();
        if (nodes.length == 0) {
            return Optional.empty();
        }
        BlockRows whole = matrix.lower;
        BlockRows lower = BlockRows.build(nodes.length, nodes.length, workers, (row, sum) -> {
            for (int entry = whole.starts[nodes[row]]; entry < whole.starts[nodes[row] + 1]; entry++) {
                int column = Arrays.binarySearch(nodes, whole.columns[entry]);
                if (column >= 0) {
                    sum.add(column, 1, whole.values, Block3.SIZE * entry);
                }
            }
        });
        BitSet changing = new BitSet();
        IntStream.range(0, nodes.length)
                .filter(k -> space.contactNodes.get(nodes[k]))
                .forEach(changing::set);
        Analysis analysis = Analysis.of(3, lower.starts, lower.columns, changing, workers);
        return analysis.entries() > (long) MOST_FILL * whole.values.length
                        || analysis.bytes() > Runtime.getRuntime().maxMemory() / 4
                ? Optional.empty()
                : Optional.of(new ThinLayers(matrix, nodes, lower, new Cholesky(analysis, kernels, workers), workers));
    }

    /** Tells whether the layers could be factorised under these conditions. */
    boolean prepare(NodeConstraints conditions) {
        List<NodeChange> changes = new ArrayList<>();
        for (int k = 0; k < nodes.length; k++) {
            Constraint constraint = conditions.at(nodes[k]);
            if (constraint != null) {
                changes.add(new NodeChange(k, constraint.free, constraint.addend));
            }
        }
        try {
            cholesky.factorise(
                    (row, entry, block) -> System.arraycopy(lower.values, Block3.SIZE * entry, block, 0, Block3.SIZE),
                    changes);
            return true;
        } catch (NotPositiveDefiniteException e) {
            return false;
        }
    }

    /** As {@link Preconditioner#apply}, and symmetric if the cycle is. */
    void around(Preconditioner cycle, NodeConstraints conditions, double[] b, double[] x, double[] product) {
        System.arraycopy(b, 0, remainder, 0, b.length);
        correct(conditions);
        vectors.add(-1, force, remainder);
        double norm = Math.sqrt(vectors.dot(remainder, remainder));
        vectors.clear(x);
        vectors.clear(product);
        if (norm > 0) {
            cycle.apply(remainder, norm, 0, x, product);
        }
        vectors.add(-1, product, remainder);
        vectors.add(1, motion, x);
        vectors.add(1, force, product);
        correct(conditions);
        vectors.add(1, motion, x);
        vectors.add(1, force, product);
    }

    @Override
    public void close() {
        cholesky.close();
    }

    /** Finds the motion of the layers that balances the remainder there, and the force that it takes. */
    private void correct(NodeConstraints conditions) {
        Arrays.setAll(local, i -> remainder[3 * nodes[i / 3] + i % 3]);
        cholesky.solve(local);
        for (int i = 0; i < local.length; i++) {
            motion[3 * nodes[i / 3] + i % 3] = local[i];
        }
        conditions.hold(motion);
        matrix.multiply(motion, force);
        conditions.complete(motion, force);
    }
}
