package ddr.contact.impl.linear;

import ddr.contact.api.linear.LinearMethod;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides when to factorise. It counts operations and never reads a clock, so that a run can be repeated. */
final class MethodChoice {
    /** Up to this many blocks a factorisation costs next to nothing. */
    private static final long TINY = 20_000;

    /** Iterations for a load step are about this times the square root of the incompressibility, once that is large. */
    private static final double ITERATIONS_PER_ROOT = 15;

    /** Fewer iterations cost less than even the analysis that would tell what a factorisation costs. */
    private static final int WORTH_ANALYSING = 200;

    /** A solve that takes longer than this is slow; the usual one takes about ten. */
    private static final int SLOW = 60;

    private static final int NEWTON_REPEATS = 6;

    private final LinearMethod asked;
    private final Supplier<DirectPlan> planner;
    private @Nullable DirectPlan plan;
    private long slowIterations;

    MethodChoice(LinearMethod asked, Supplier<DirectPlan> planner) {
        this.asked = asked;
        this.planner = planner;
    }

    DirectPlan plan() {
        if (plan == null) {
            plan = planner.get();
        }
        return plan;
    }

    /** Tells whether to factorise from the first solve on, and refuses if that was asked for and cannot be done. */
    boolean startsDirect(long blocks, double incompressibility) {
        if (asked == LinearMethod.DIRECT && !plan().fits()) {
            throw plan().refusal();
        }
        if (asked != LinearMethod.AUTO) {
            return asked == LinearMethod.DIRECT;
        }
        return blocks <= TINY ? plan().fits() : repays(ITERATIONS_PER_ROOT * Math.sqrt(incompressibility), NEWTON_REPEATS);
    }

    /** Is told of each iteration, with its number in its solve. Says no once slow solves have cost as much as factorising would. */
    boolean keepsIterating(int step) {
        if (asked != LinearMethod.AUTO || step < SLOW) {
            return true;
        }
        slowIterations += step == SLOW ? SLOW : 1;
        return !repays((double) slowIterations, 1);
    }

    /** Tells whether a factorisation may take over from iterations that have failed. */
    boolean rescues() {
        return asked == LinearMethod.AUTO && plan().fits();
    }

    private boolean repays(double iterations, int repeats) {
        return iterations > WORTH_ANALYSING && plan().fits() && iterations > plan().iterationsFor(repeats);
    }
}
