package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.CondensedSystem;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.cholesky.SchurComplement;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.linear.assembly.Assembler;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.assembly.Pattern;
import ddr.contact.impl.linear.condensed.ContactSystem;
import ddr.contact.impl.linear.krylov.Iteration;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.krylov.RecycledDirections;
import ddr.contact.impl.linear.krylov.Strategy;
import ddr.contact.impl.linear.mixed.MixedForm;
import ddr.contact.impl.linear.multigrid.CoarseSpace;
import ddr.contact.impl.linear.multigrid.Multigrid;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Transposition;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The matrix in the solver's own numbering, and the strategy that now preconditions it. */
final class AssembledSystem implements LinearSystem {
    /** A residual this small may be all that rounding allows, and a factorisation would do no better. */
    private static final double NEAR_ROUNDING = 1e-8;

    private final Workers workers;
    private final NotedKernels kernels;
    private final MemoryShare share;
    private final Vectors vectors;
    private final Permutation order;
    private final BitSet contactNodes = new BitSet();
    private final int[] contactOrder;
    private final MethodChoice choice;
    private final SymmetricMatrix matrix;
    private final Iteration iteration;
    private final RecycledDirections recycled;
    private final double[] input;
    private final double[] output;

    /** Null once the method is direct. */
    private @Nullable CoarseSpace coarseSpace;

    private @Nullable Strategy strategy;

    /** Only beside multigrid, for nearly incompressible rock. */
    private @Nullable MixedForm mixed;

    private NodeConstraints conditions;

    AssembledSystem(
            ElementMatrices matrices, LinearMethod method, DenseKernels kernels, MemoryShare share, Workers workers) {
        this.workers = workers;
        this.kernels = new NotedKernels(kernels);
        this.share = share;
        vectors = new Vectors(workers);
        Layout layout = new Layout(matrices, workers);
        order = layout.dissection.order();
        contactOrder = Arrays.stream(matrices.contactNodes()).map(order::newOf).toArray();
        Arrays.stream(contactOrder).forEach(contactNodes::set);
        Transposition nodeElements = Transposition.of(layout.starts, layout.nodes, layout.nodeCount());
        BlockRows lower = Pattern.emptyMatrix(layout, nodeElements, workers);
        choice = MethodChoice.of(method, layout, lower, contactNodes, share, kernels, workers);
        boolean suitsMixed = MixedForm.suits(matrices);
        if (!choice.startsDirect(matrices.incompressibility(), suitsMixed)) {
            coarseSpace = new CoarseSpace(matrices, layout, contactNodes, workers);
        }
        Assembler.assemble(matrices, layout, nodeElements, lower, workers);
        matrix = new SymmetricMatrix(lower, layout.dissection, workers);
        iteration = new Iteration(matrix, vectors);
        recycled = new RecycledDirections(matrix, vectors);
        conditions = NodeConstraints.none(matrix.size(), workers);
        input = new double[3 * matrix.size()];
        output = new double[input.length];
        if (coarseSpace != null && suitsMixed) {
            mixed = new MixedForm(matrices, layout, matrix, workers);
        }
    }

    @Override
    public void multiply(double[] x, double[] product) {
        vectors.gather(x, order.oldOfNew, input);
        if (mixed == null) {
            matrix.multiply(input, output);
        } else {
            mixed.multiply(input, output);
        }
        vectors.gather(output, order.newOfOld, product);
    }

    @Override
    public Outcome solve(List<NodeCondition> nodeConditions, double[] b, double[] x, double tolerance) {
        conditions = conditions.next(nodeConditions, order, matrix::diagonalBlock);
        vectors.gather(b, order.oldOfNew, input);
        conditions.project(input);
        vectors.clear(output);
        double load = Math.sqrt(vectors.dot(input, input));
        Outcome outcome;
        if (!Double.isFinite(load) || !conditions.finite()) {
            outcome = new Outcome(0, Double.POSITIVE_INFINITY, method());
        } else {
            outcome = load == 0 ? new Outcome(0, 0, method()) : solveOrSwitch(nodeConditions, load, tolerance);
        }
        vectors.gather(output, order.newOfOld, x);
        return outcome;
    }

    @Override
    public boolean takesTangents() {
        return true;
    }

    @Override
    public Optional<CondensedSystem> condense(List<NodeCondition> supportConditions, long solves) {
        Optional<DirectPlan> plan = choice.condensing(contactOrder.length, solves, coarseSpace == null);
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        dropStrategy();
        leaveMixedForm();
        NodeConstraints supports =
                NodeConstraints.none(matrix.size(), workers).next(supportConditions, order, matrix::diagonalBlock);
        DenseRoutines routines = kernels.routinesFor(plan.get().analysis.flops());
        SchurComplement complement;
        try {
            complement = new SchurComplement(
                    plan.get().analysis,
                    Factorisation.blocksOf(matrix),
                    Factorisation.changesOf(supports),
                    routines,
                    workers);
        } catch (NotPositiveDefiniteException e) {
            choice.neverCondense();
            return Optional.empty();
        }
        try {
            return Optional.of(new ContactSystem(complement, supports, order, contactOrder, routines, workers));
        } catch (RuntimeException | Error failure) {
            complement.close();
            throw failure;
        }
    }

    @Override
    public Optional<String> denseRoutines() {
        return kernels.name();
    }

    @Override
    public List<String> warnings() {
        return kernels.fallback().stream().toList();
    }

    @Override
    public void close() {
        dropStrategy();
        share.release();
    }

    private Outcome solveOrSwitch(List<NodeCondition> nodeConditions, double load, double tolerance) {
        Outcome first = attempt(load, tolerance);
        if (coarseSpace == null || first.reduction() <= Math.max(tolerance, NEAR_ROUNDING)) {
            return first;
        }
        if (choice.takesOver(first.reduction())) {
            coarseSpace = null;
        } else if (mixed == null || !mixed.stalled()) {
            return first;
        }
        dropStrategy();
        if (leaveMixedForm()) {
            conditions = conditions.next(nodeConditions, order, matrix::diagonalBlock);
        }
        Outcome second = attempt(load, tolerance);
        return new Outcome(first.iterations() + second.iterations(), second.reduction(), second.method());
    }

    private Outcome attempt(double load, double tolerance) {
        Strategy current = strategy();
        if (!current.prepare(conditions)) {
            vectors.clear(output);
            return new Outcome(0, Double.POSITIVE_INFINITY, method());
        }
        boolean symmetric = conditions.symmetric();
        Iteration.Judge judge =
                (step, residual) -> coarseSpace == null || choice.keepsIterating(step, residual / load, symmetric);
        if (mixed != null) {
            double norm = mixed.run(current, conditions, input, output, tolerance * load, judge);
            return new Outcome(mixed.steps(), norm / load, method());
        }
        double norm = iteration.run(
                current,
                coarseSpace == null ? List.of() : recycled.under(conditions),
                conditions,
                input,
                output,
                tolerance * load,
                judge);
        if (coarseSpace != null && iteration.steps() > 0 && norm < load) {
            recycled.add(output);
        }
        return new Outcome(iteration.steps(), norm / load, method());
    }

    private Strategy strategy() {
        if (strategy instanceof Multigrid multigrid && !multigrid.isBuiltFor(conditions.without(contactNodes))) {
            dropStrategy();
        }
        if (strategy == null) {
            strategy = coarseSpace == null
                    ? new Factorisation(matrix, choice.plan().analysis, kernels, workers)
                    : new Multigrid(matrix, coarseSpace, conditions.without(contactNodes), kernels, workers);
        }
        return strategy;
    }

    /** Tells whether that changed the matrix, whose diagonal the conditions hold. */
    private boolean leaveMixedForm() {
        if (mixed == null) {
            return false;
        }
        mixed.close();
        mixed = null;
        conditions = NodeConstraints.none(matrix.size(), workers);
        return true;
    }

    private void dropStrategy() {
        if (strategy != null) {
            strategy.close();
            strategy = null;
        }
    }

    private LinearMethod method() {
        return coarseSpace == null ? LinearMethod.DIRECT : LinearMethod.ITERATIVE;
    }
}
