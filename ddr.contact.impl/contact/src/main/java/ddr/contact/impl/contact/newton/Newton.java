package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.face.FaceLinearisation;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Inexact semi-smooth Newton iterations on the contact equations. */
public final class Newton {
    private static final double LOOSEST_FORCING = 3e-2;
    private static final double DIRECT_FORCING = 1e-6;

    /** An iteration that loses ground tightens the load step's later solves: their errors may have misled small faces. */
    private static final double TIGHTENING = 5;

    private static final double TIGHTENING_FLOOR = 3e-4;

    /** A residual this many times the problem's forces, and the first step's, comes of a nearly singular Jacobian. */
    private static final double DIVERGENCE = 30;

    /** Bonds change only once the residual is this small, so that no face loses its cohesion to a passing iterate. */
    private static final double SETTLED = 1e-5;

    private final Equations equations;
    private final double tolerance;
    private final double loosestAtFirst;
    private double loosest;
    private FaceLinearisation[] modes;
    private LinearMethod method;

    public Newton(Equations equations, SolveOptions options, double incompressibility) {
        // Near incompressibility a residual is mostly volumetric, and must fall further to tell of the shear.
        loosestAtFirst = LOOSEST_FORCING / Math.max(1, Math.min(1e4, incompressibility / 3));
        this.equations = equations;
        tolerance = options.tolerance();
        method = options.linear();
        modes = new FaceLinearisation[equations.faces().size()];
        forget();
    }

    /** The linear method last used. */
    public LinearMethod method() {
        return method;
    }

    /** Drops the memory of which way each face slipped. */
    public void forget() {
        Arrays.fill(modes, FaceLinearisation.LOCKED);
    }

    /** Tells whether the equations are solved. If the bonds have to change first, they do, and the answer is no. */
    Verdict judge(Residual residual) {
        boolean small = residual.norm() <= residual.target(tolerance);
        if ((small || residual.relative() <= SETTLED) && equations.updateBonds(residual, residual.doubt())) {
            return Verdict.CHANGED;
        }
        return small ? Verdict.SOLVED : Verdict.UNSOLVED;
    }

    /**
     * Iterates from a guess at the faces' modes until the equations are solved, or until {@code patience} iterations in a row bring
     * no clear gain. It then leaves the best displacement found.
     *
     * @param fallback the guess to start from instead, if the first one raises the residual
     */
    public boolean solve(
            FaceLinearisation[] guess, FaceLinearisation[] fallback, int patience, ConvergenceLog history) {
        Residual residual = equations.residual();
        history.start(residual);
        loosest = loosestAtFirst;
        double[] best = equations.displacement();
        double bestNorm = Double.POSITIVE_INFINITY;
        double hopeless = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (boolean first = true; ; first = false) {
            Verdict verdict = judge(residual);
            if (verdict == Verdict.SOLVED) {
                return true;
            }
            if (verdict == Verdict.CHANGED) {
                residual = equations.residual();
                history.revise(residual);
                bestNorm = Double.POSITIVE_INFINITY;
                continue;
            }
            if (!first && residual.norm() < 0.8 * bestNorm) {
                best = equations.displacement();
                bestNorm = residual.norm();
                idle = 0;
            } else if (idle++ >= patience || !(residual.norm() < hopeless)) {
                equations.restore(best);
                return false;
            }
            if (first) {
                Residual after = firstStep(guess, fallback, residual, history);
                hopeless = DIVERGENCE * Math.max(Math.max(residual.scale(), residual.norm()), after.norm());
                residual = after;
            } else {
                residual = nextStep(residual, history);
            }
        }
    }

    /** Iterates on damped equations until the residual is small beside the drag. Tells whether {@code limit} iterations did. */
    boolean solveDamped(int limit, ConvergenceLog history) {
        Residual residual = equations.residual();
        for (int iteration = 0; iteration < limit && Double.isFinite(residual.norm()); iteration++) {
            residual = nextStep(residual, history);
            if (residual.norm() <= Math.max(0.1 * residual.drag(), residual.target(tolerance))) {
                return true;
            }
        }
        return false;
    }

    private Residual firstStep(
            FaceLinearisation[] guess, FaceLinearisation[] fallback, Residual residual, ConvergenceLog history) {
        double[] start = equations.displacement();
        Residual after = step(guess.clone(), false, residual, history);
        if (after.norm() < residual.norm() || Arrays.equals(guess, fallback)) {
            return after;
        }
        equations.restore(start);
        return step(fallback.clone(), false, residual, history);
    }

    private Residual nextStep(Residual residual, ConvergenceLog history) {
        FaceLinearisation[] next = new FaceLinearisation[modes.length];
        Arrays.setAll(next, face -> FaceLinearisation.of(residual.trials()[face], modes[face]));
        boolean settled = IntStream.range(0, modes.length).allMatch(face -> next[face].holdsLike(modes[face]));
        Residual after = step(next, settled, residual, history);
        if (after.norm() > residual.norm() && loosest > TIGHTENING_FLOOR) {
            loosest = Math.max(TIGHTENING_FLOOR, loosest / TIGHTENING);
        }
        return after;
    }

    private Residual step(FaceLinearisation[] next, boolean settled, Residual residual, ConvergenceLog history) {
        modes = next;
        double regularisation = Math.max(1e-7, Math.min(1e-4, 1e-2 * residual.relative()));
        LinearSystem.Outcome outcome = equations.step(modes, regularisation, forcing(residual, settled));
        method = outcome.method();
        Residual after = equations.residual();
        history.iterated(after, outcome.iterations());
        return after;
    }

    /** How far to solve: loosely while faces still change their state, then as far as Newton's convergence can use. */
    private double forcing(Residual residual, boolean settled) {
        double enough = 0.3 * residual.target(tolerance) / residual.norm();
        if (method == LinearMethod.DIRECT) {
            return DIRECT_FORCING;
        }
        double useful = settled ? Math.max(1e-5, Math.sqrt(residual.relative())) : loosest;
        return Math.min(loosest, useful < 30 * enough ? enough : useful);
    }

    enum Verdict {
        SOLVED,
        UNSOLVED,
        CHANGED
    }
}
