package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.DenseKernels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Preconditions by cycles over the nodes, the vertices and aggregates of those. The interpolations are built once. When conditions
 * change, the coarse matrices change only near those nodes, and stay exact Galerkin products.
 */
final class Multigrid implements Strategy {
    /** Keeps the coarse matrices definite, relative to their diagonal, where all that follows a vertex is held. */
    private static final double SHIFT = 1e-12;

    /** Near incompressibility the residual of conjugate gradients first grows, and for long. */
    private static final int PATIENCE = 2000;

    private static final int INNER = Integer.getInteger("inner", 2);
    private static final int DEEP = Integer.getInteger("deep", 2);

    private final SymmetricMatrix matrix;
    private final Workers workers;
    private final List<Coarsening> levels;
    private final List<Cycle> coarseCycles = new ArrayList<>();
    private final CoarsestLevel coarsest;
    private final Cycle cycle;
    private final Conditions supports;
    private Conditions current;
    private boolean factorised;

    /** Builds the levels under the conditions that are expected to stay. */
    Multigrid(SymmetricMatrix matrix, CoarseSpace space, Conditions supports, DenseKernels kernels, Workers workers) {
        this.matrix = matrix;
        this.workers = workers;
        Vectors vectors = new Vectors(workers);
        Coarsening vertices = new Coarsening(matrix, space.interpolation, space.places, workers);
        shift(vertices.matrix);
        this.supports = supports;
        current = supports;
        Conditions none = Conditions.none(matrix.size());
        vertices.follow(change(none, supports, supports.changedSince(none)));
        levels = SmoothedAggregation.levels(vertices, RigidMotions.atVertices(space.coordinates), workers);
        coarsest = new CoarsestLevel(levels.get(levels.size() - 1).matrix, kernels, workers);
        BiConsumer<double[], double[]> solver = coarsest::solve;
        for (int level = levels.size() - 2; level >= 0; level--) {
            SymmetricMatrix coarse = levels.get(level).matrix;
            Cycle coarseCycle = new Cycle(coarse, levels.get(level + 1), solver, vectors);
            coarseCycles.add(coarseCycle);
            solver = iterated(coarseCycle, coarse.size(), level == 0 ? INNER : DEEP, vectors);
        }
        cycle = new Cycle(matrix, vertices, solver, vectors);
    }

    boolean isBuiltFor(Conditions otherSupports) {
        return otherSupports.changedSince(supports).isEmpty();
    }

    @Override
    public boolean prepare(Conditions conditions) {
        BitSet changed = conditions.changedSince(current);
        if (!changed.isEmpty()) {
            BlockRows change = change(current, conditions, changed);
            for (Coarsening level : levels) {
                change = level.follow(change);
            }
            coarseCycles.forEach(Cycle::refresh);
        }
        if (!changed.isEmpty() || !factorised) {
            factorised = coarsest.factorise();
        }
        current = conditions;
        cycle.constrain(conditions);
        return factorised;
    }

    @Override
    public void apply(double[] b, double[] x, double[] product) {
        cycle.apply(b, x, product);
    }

    @Override
    public int patience() {
        return PATIENCE;
    }

    @Override
    public void close() {
        coarsest.close();
    }

    /** Solves a coarse level by a few conjugate gradient steps, which keeps the convergence from fading with the number of levels. */
    private static BiConsumer<double[], double[]> iterated(Cycle cycle, int size, int steps, Vectors vectors) {
        Krylov krylov = new Krylov(3 * size, steps, vectors);
        return (residual, x) -> {
            vectors.clear(x);
            double norm = krylov.start(true, residual);
            for (int step = 0; step < steps && norm > 0; step++) {
                norm = krylov.step(cycle::apply, x, residual);
            }
        };
    }

    private static void shift(SymmetricMatrix coarse) {
        double[] values = coarse.lower.values;
        double[] identity = Blocks.identity();
        for (int node = 0; node < coarse.size(); node++) {
            int at = coarse.diagonal(node);
            Blocks.add(SHIFT * Blocks.meanDiagonal(values, at), identity, 0, values, at);
        }
    }

    /** Returns the change of W' (A + S) W, where W holds the share of a coarse motion that each node follows. */
    private BlockRows change(Conditions before, Conditions after, BitSet changed) {
        BlockRows lower = matrix.lower;
        return BlockRows.build(matrix.size(), matrix.size(), workers, (row, sum) -> {
            boolean whole = changed.get(row);
            for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
                if (whole || changed.get(lower.columns[entry])) {
                    addFollowed(1, after, row, entry, sum);
                    addFollowed(-1, before, row, entry, sum);
                }
            }
        });
    }

    private void addFollowed(double sign, Conditions conditions, int row, int entry, RowBuilder sum) {
        int column = matrix.lower.columns[entry];
        Constraint left = conditions.at(row);
        Constraint right = conditions.at(column);
        double[] block = new double[Blocks.SIZE];
        Blocks.add(sign, matrix.lower.values, Blocks.SIZE * entry, block, 0);
        if (left != null && column == row) {
            Blocks.add(sign, left.spring, 0, block, 0);
        }
        if (right != null) {
            block = Blocks.product(block, right.following);
        }
        if (left == null) {
            sum.add(column, 1, block, 0);
        } else {
            sum.addTransposedProduct(column, left.following, 0, block, 0);
        }
    }
}
