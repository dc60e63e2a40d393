package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Workers;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the rock from one state to given loads, in parts if it must. It serves one attempt. */
final class LoadPath {
    /** Of a step. A block that runs away may only have been loaded too suddenly, so it is tried in parts of this size. */
    private static final double RUNAWAY_STRIDE = 1.0 / 16;

    /** Weakening that outruns the rock even within this share of a step is unstable. */
    private static final double WEAKENING_STRIDE = 1.0 / 1024;

    /** A rate that still rises when steps have shrunk to this share has no bound. */
    private static final double RATE_STRIDE = 1e-9;

    /** Steps aim at this share of what the laws can follow. */
    private static final double AIM = 0.8;

    private final Setup setup;
    private final Increment increment;
    private final Workers workers;
    private final IterationLimits limits;
    private final ConvergenceLog log;
    private int parts;
    private int cuts;

    /** The unstable slip that a longer part from the same state has shown. */
    private double[] suspected = {};

    LoadPath(Setup setup, Increment increment, Workers workers, IterationLimits limits, ConvergenceLog log) {
        this.setup = setup;
        this.increment = increment;
        this.workers = workers;
        this.limits = limits;
        this.log = log;
    }

    int parts() {
        return parts;
    }

    /** Tells whether the step was cut because the iterations failed, and not because a law asked for it. */
    boolean wasCut() {
        return cuts > 0;
    }

    /**
     * Solves a step.
     *
     * @param start the committed state; without one the loads grow from zero, since there is no earlier time
     * @param last an attempt from the same state, to start the iterations from
     * @param suggested a guess at each face under the whole loads, or none
     */
    SolvedState follow(
            @Nullable SolvedState start, StepLoads target, @Nullable SolvedState last, List<FaceResult> suggested)
            throws StepFailure {
        SolvedState state = start;
        double reached = 0;
        double stride = 1;
        while (true) {
            stride = Math.min(stride, 1 - reached);
            double goal = stride >= (1 - reached) * (1 - 1e-6) ? 1 : reached + stride;
            StepLoads loads = goal == 1
                    ? target
                    : start == null ? target.times(goal) : setup.loads().between(start.loads(), target, goal, workers);
            Verdict verdict =
                    increment.attempt(state, loads, stride == 1 ? last : null, stride == 1 ? suggested : List.of());
            if (!(verdict instanceof Verdict.Solved solved)) {
                stride *= shrinkage(verdict, stride, state, loads, target);
                continue;
            }
            state = solved.state();
            reached = goal;
            suspected = new double[0];
            parts++;
            if (reached == 1) {
                return state;
            }
            stride *= wasCut() && solved.share() == 0 ? 1 : Math.min(2, AIM / solved.share());
        }
    }

    /** Returns the factor by which to shorten a part that failed, unless that would be of no use. */
    private double shrinkage(
            Verdict verdict, double stride, @Nullable SolvedState from, StepLoads loads, StepLoads target)
            throws StepFailure {
        double shortest = setup.laws().dependOnRate() ? RATE_STRIDE : WEAKENING_STRIDE;
        boolean timeRunsOut = from != null
                && loads.share() == 1
                && from.loads().share() == 1
                && loads.time() - from.time() < 64 * Math.ulp(loads.time());
        boolean shortens = stride >= shortest && !timeRunsOut;
        if (verdict instanceof Verdict.Collapsed collapsed) {
            if (stride < WEAKENING_STRIDE || timeRunsOut) {
                throw UnstablePatch.failure(setup.model(), loads.time(), collapsed.faces(), from);
            }
            return 0.5;
        }
        if (verdict instanceof Verdict.TooLong tooLong) {
            suspected = tooLong.unstable();
            if (tooLong.unstable().length > 0 && !shortens) {
                throw UnstablePatch.failure(setup.model(), loads.time(), tooLong.unstable(), from);
            }
            if (!timeRunsOut) {
                return tooLong.share() > 1 ? Math.max(0.03, AIM / tooLong.share()) : 0.5;
            }
        }
        if (verdict instanceof Verdict.Unsolved unsolved) {
            if (unsolved.weakens() && shortens) {
                return 0.5;
            }
            if (suspected.length > 0 && unsolved.runaway().isEmpty()) {
                throw UnstablePatch.failure(setup.model(), loads.time(), suspected, from);
            }
        }
        return cut(verdict, stride, target);
    }

    /** Counts a cut that no law asked for, or gives up. */
    private double cut(Verdict verdict, double stride, StepLoads target) throws StepFailure {
        Verdict.Unsolved unsolved =
                verdict instanceof Verdict.Unsolved known ? known : new Verdict.Unsolved(false, Optional.empty());
        if (unsolved.runaway().isPresent() && stride <= RUNAWAY_STRIDE) {
            throw new StepFailure(
                    NoSolutionException.Reason.NO_EQUILIBRIUM,
                    "No equilibrium at t = " + Phrases.number(target.time()) + ": "
                            + unsolved.runaway().get());
        }
        if (unsolved.weakens() || cuts++ >= limits.cuts()) {
            throw new StepFailure(
                    NoSolutionException.Reason.NO_CONVERGENCE,
                    "No convergence at t = " + Phrases.number(target.time()) + " after " + log.iterations()
                            + " Newton iterations, even in smaller steps. Try the direct linear method, a looser tolerance, or more load steps.");
        }
        return 0.5;
    }
}
