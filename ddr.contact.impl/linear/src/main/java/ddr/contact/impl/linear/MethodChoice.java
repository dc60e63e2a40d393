package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.sparse.BlockRows;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to factorise. Costs are in multigrid iterations. They come from counts of operations and never from a clock, so that
 * a run can be repeated.
 */
final class MethodChoice {
    /** Up to this many blocks a factorisation costs next to nothing. */
    private static final long TINY = 20_000;

    /** A load step takes about this many iterations times the square root of the incompressibility, once that is large. */
    private static final double ITERATIONS_PER_ROOT = 50;

    /** The mixed form ends that growth. */
    private static final double MIXED_ITERATIONS = 500;

    /** The solves of one load step, and the powers of ten by which they reduce their residuals together. */
    private static final int SOLVES = 7;

    private static final int DECADES = 12;

    /** Of multigrid, until a run has shown its own. */
    private static final double ITERATIONS_PER_SOLVE = 10;

    /** Ordering the matrix, which alone tells what a factorisation costs, takes as long as this many iterations. */
    private static final int ANALYSIS = 150;

    /** The rate of a solve says little before this many steps. */
    private static final int TELLING_STEPS = 20;

    /** A matrix that seems singular is rarely worth a longer factorisation than this. */
    private static final int SECOND_OPINION = 1000;

    private final LinearMethod asked;
    private final long blocks;
    private final double guessedCost;
    private final Supplier<DirectPlan> planner;
    private @Nullable DirectPlan plan;
    private @Nullable DirectPlan condensed;
    private boolean mayCondense = true;
    private long iterations;
    private long solves;

    /** Takes a rough guess at the operations of a factorisation, which saves the analysis where factorising would clearly cost too much. */
    MethodChoice(LinearMethod asked, long blocks, double guessedFlops, Supplier<DirectPlan> planner) {
        this.asked = asked;
        this.blocks = blocks;
        this.planner = planner;
        guessedCost = ANALYSIS + guessedFlops / (blocks * DirectPlan.NATIVE_FLOPS_PER_BLOCK);
    }

    static MethodChoice of(
            LinearMethod asked,
            Layout layout,
            BlockRows lower,
            BitSet contactNodes,
            MemoryShare share,
            DenseKernels kernels,
            Workers workers) {
        long otherBytes = Footprint.besidesFactor(lower.columns.length, lower.rowCount());
        return new MethodChoice(
                asked,
                lower.columns.length,
                layout.dissection.factorisationFlops(),
                () -> new DirectPlan(lower, contactNodes, otherBytes, share, kernels, workers));
    }

    DirectPlan plan() {
        if (plan == null) {
            plan = planner.get();
        }
        return plan;
    }

    /** Tells whether to factorise from the first solve on, and refuses if that was asked for and cannot be done. */
    boolean startsDirect(double incompressibility, boolean mixed) {
        if (asked == LinearMethod.DIRECT && !plan().claim()) {
            throw plan().refusal();
        }
        if (asked != LinearMethod.AUTO) {
            return asked == LinearMethod.DIRECT;
        }
        double expected = ITERATIONS_PER_ROOT * Math.sqrt(incompressibility);
        return blocks <= TINY
                ? plan().claim()
                : repays(mixed ? Math.min(MIXED_ITERATIONS, expected) : expected, SOLVES, true);
    }

    /**
     * Is asked before each iteration. Says no if a factorisation is cheaper than a load step at this solve's rate, or, between solves,
     * than doing again all that has been done so far.
     */
    boolean keepsIterating(int step, double reduction, boolean symmetric) {
        if (asked != LinearMethod.AUTO) {
            return true;
        }
        iterations++;
        if (step == 0) {
            return !repays((double) iterations, ++solves, symmetric);
        }
        return step < TELLING_STEPS
                || !repays(DECADES * (double) step / Math.max(1, -Math.log10(reduction)), SOLVES, symmetric);
    }

    /** Tells whether a factorisation should take over from iterations that ended short of their tolerance. */
    boolean takesOver(double reduction) {
        return asked == LinearMethod.AUTO
                && (Double.isFinite(reduction) || guessedCost < SECOND_OPINION)
                && plan().claim();
    }

    /** Returns the plan to condense onto the contact nodes, if that is the cheapest way through the solves to come. */
    Optional<DirectPlan> condensing(int contactNodes, long expectedSolves, boolean direct) {
        if (asked == LinearMethod.ITERATIVE || !mayCondense) {
            return Optional.empty();
        }
        double perSolve = solves < SOLVES ? ITERATIONS_PER_SOLVE : iterations / (double) solves;
        double otherwise = direct ? plan().iterationsFor(expectedSolves, false) : expectedSolves * perSolve;
        double dense = expectedSolves
                * DirectPlan.iterationsPerDenseSolve(contactNodes, blocks, DirectPlan.NATIVE_FLOPS_PER_BLOCK);
        if (otherwise < (plan == null ? guessedCost : 0) + dense || !plan().fits()) {
            return Optional.empty();
        }
        if (condensed == null) {
            condensed = plan().condensed().filter(DirectPlan::fits).orElse(null);
            mayCondense = condensed != null;
        }
        return Optional.ofNullable(condensed)
                .filter(found -> found.iterationsForCondensed(expectedSolves) < otherwise && found.claim());
    }

    void neverCondense() {
        mayCondense = false;
    }

    private boolean repays(double expectedIterations, long expectedSolves, boolean symmetric) {
        return expectedIterations > guessedCost
                && plan().fits()
                && expectedIterations > plan().iterationsFor(expectedSolves, symmetric)
                && plan().claim();
    }
}
