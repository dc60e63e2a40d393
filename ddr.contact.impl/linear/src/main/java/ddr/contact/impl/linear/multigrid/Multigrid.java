package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.linear.krylov.Krylov;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Preconditions by cycles over the nodes, the vertices and aggregates of those. The interpolations are built once. When the
 * conditions of contact nodes change, the coarse matrices change only near those nodes.
 */
public final class Multigrid implements Strategy {
    /** Keeps the coarse matrices definite, relative to their diagonal, where all that follows a vertex is held. */
    private static final double SHIFT = 1e-12;

    /** A level is visited twice only if all its visits together touch at most this share of the finest level's blocks. */
    private static final double AFFORDABLE_VISITS = 0.9;

    /** The residual of conjugate gradients can grow for long before it falls, the longer the nearer rock is to incompressibility. */
    private static final int PATIENCE = 300;

    private static final int PATIENCE_PER_ROOT = 20;

    private final List<CoarseLevel> levels;
    private final List<Cycle> coarseCycles = new ArrayList<>();
    private final CoarsestLevel coarsest;
    private final Cycle cycle;
    private final ConditionChange contactChange;
    private final NodeConstraints supports;
    private final int patience;
    private final Optional<ThinLayers> layers;

    /** The conditions that the coarse matrices reflect. */
    private NodeConstraints followed;

    private NodeConstraints current;
    private boolean factorised;
    private boolean layersReady;

    /** Builds the levels under the conditions of all nodes but the contact nodes. */
    public Multigrid(
            SymmetricMatrix matrix,
            CoarseSpace space,
            NodeConstraints supports,
            DenseKernels kernels,
            Workers workers) {
        this.supports = supports;
        followed = supports;
        current = supports;
        patience = PATIENCE + (int) Math.min(1e6, PATIENCE_PER_ROOT * Math.sqrt(Math.max(0, space.incompressibility)));
        contactChange = new ConditionChange(matrix.lower, space.contactNodes, workers);
        CoarseLevel vertices = new CoarseLevel(matrix, space.interpolation, space.places, workers);
        shift(vertices.matrix);
        NodeConstraints none = NodeConstraints.none(matrix.size(), workers);
        BitSet supported = supports.changedSince(none);
        vertices.follow(new ConditionChange(matrix.lower, supported, workers).between(none, supports, supported));
        levels = SmoothedAggregation.levels(vertices, RigidMotions.atVertices(space.coordinates), workers);
        coarsest = new CoarsestLevel(levels.get(levels.size() - 1).matrix, kernels, workers);
        cycle = new Cycle(
                matrix, vertices, solverOf(0, AFFORDABLE_VISITS * matrix.lower.columns.length, workers), workers);
        layers = ThinLayers.of(matrix, space, kernels, workers);
    }

    public boolean isBuiltFor(NodeConstraints otherSupports) {
        return otherSupports.changedSince(supports).isEmpty();
    }

    @Override
    public boolean prepare(NodeConstraints conditions) {
        NodeConstraints next = conditions.preferring(followed);
        BitSet changed = next.changedSince(followed);
        if (!changed.isEmpty()) {
            BlockRows change = contactChange.between(followed, next, changed);
            for (CoarseLevel level : levels) {
                change = level.follow(change);
            }
            coarseCycles.forEach(Cycle::refresh);
        }
        if (!changed.isEmpty() || !factorised) {
            factorised = coarsest.factorise();
        }
        followed = next;
        cycle.constrain(conditions);
        current = conditions;
        layersReady = layers.isPresent() && layers.get().prepare(conditions);
        return factorised;
    }

    @Override
    public void apply(double[] b, double norm, double accuracy, double[] x, double[] product) {
        if (layersReady) {
            layers.orElseThrow().around(cycle, current, b, x, product);
        } else {
            cycle.apply(b, norm, accuracy, x, product);
        }
    }

    @Override
    public int patience() {
        return patience;
    }

    @Override
    public void close() {
        coarsest.close();
        layers.ifPresent(ThinLayers::close);
    }

    /** Returns the solver of a level, given how many blocks one call of it may touch there. */
    private BiConsumer<double[], double[]> solverOf(int level, double affordableBlocks, Workers workers) {
        if (level == levels.size() - 1) {
            return coarsest::solve;
        }
        SymmetricMatrix matrix = levels.get(level).matrix;
        boolean twice = 2.0 * matrix.lower.columns.length <= affordableBlocks;
        BiConsumer<double[], double[]> below =
                solverOf(level + 1, twice ? affordableBlocks / 2 : affordableBlocks, workers);
        Cycle coarseCycle = new Cycle(matrix, levels.get(level + 1), below, workers);
        coarseCycles.add(coarseCycle);
        return twice ? twoSteps(coarseCycle, matrix.size(), new Vectors(workers)) : coarseCycle::solve;
    }

    /** Two steps of conjugate gradients keep the convergence from fading with the number of levels. */
    private static BiConsumer<double[], double[]> twoSteps(Cycle cycle, int size, Vectors vectors) {
        Krylov krylov = new Krylov(3 * size, 2, vectors);
        return (residual, x) -> {
            vectors.clear(x);
            double norm = krylov.start(true, residual);
            for (int step = 0; step < 2 && norm > 0; step++) {
                norm = krylov.step(cycle, Double.POSITIVE_INFINITY, x, residual);
            }
        };
    }

    private static void shift(SymmetricMatrix coarse) {
        double[] values = coarse.lower.values;
        for (int node = 0; node < coarse.size(); node++) {
            int at = coarse.diagonal(node);
            Block3.addIdentity(SHIFT * Block3.meanDiagonal(values, at), values, at);
        }
    }
}
