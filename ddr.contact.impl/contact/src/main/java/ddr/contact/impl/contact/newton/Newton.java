package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.contact.face.FaceLinearisation;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Inexact semi-smooth Newton iterations on the equations of one load step. */
public final class Newton {
    private static final double LOOSEST_FORCING = 3e-2;
    private static final double DIRECT_FORCING = 1e-6;

    /** An iteration that raises the residual tightens the load step's later solves: their errors may have misled small faces. */
    private static final double TIGHTENING = 5;

    private static final double TIGHTENING_FLOOR = 3e-4;

    /** A residual this many times the problem's forces, and the first step's, comes of a nearly singular Jacobian. */
    private static final double DIVERGENCE = 30;

    /** Cohesion changes only once the residual is this small, so that no face loses it to a passing iterate. */
    private static final double SETTLED = 1e-5;

    private final Equations equations;
    private final ResidualMeasure measure;
    private final NewtonStep step;
    private final ConvergenceLog log;
    private final double tolerance;
    private final @Nullable FaceLinearisation[] faces;
    private double loosest;

    public Newton(Equations equations, ConvergenceLog log, double tolerance, double incompressibility) {
        this.equations = equations;
        this.log = log;
        this.tolerance = tolerance;
        double[] work = new double[equations.values().length];
        measure = new ResidualMeasure(equations, work);
        step = new NewtonStep(equations, work);
        faces = new FaceLinearisation[equations.faceCount()];
        // Near incompressibility a residual is mostly volumetric, and must fall further to tell of the shear.
        loosest = LOOSEST_FORCING / Math.max(1, Math.min(1e4, incompressibility / 3));
    }

    public Residual residual() {
        return measure.measure();
    }

    /**
     * Iterates until the equations are solved, or until {@code patience} iterations in a row bring no clear gain. It then leaves the
     * best displacement found.
     *
     * @param extrapolated a displacement to start from, if its residual is the smaller
     */
    public boolean solve(Optional<double[]> extrapolated, int patience) {
        Residual residual = residual();
        log.start(residual);
        if (extrapolated.isPresent() && residual.norm() > residual.target(tolerance)) {
            residual = preferring(extrapolated.get(), residual);
        }
        double[] best = equations.displacement();
        double bestNorm = Double.POSITIVE_INFINITY;
        double diverged = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (boolean first = true; ; first = false) {
            Verdict verdict = judge(residual);
            if (verdict == Verdict.SOLVED) {
                return true;
            }
            if (verdict == Verdict.CHANGED) {
                residual = residual();
                log.revise(residual);
                bestNorm = Double.POSITIVE_INFINITY;
                continue;
            }
            if (!first && residual.norm() < 0.8 * bestNorm) {
                best = equations.displacement();
                bestNorm = residual.norm();
                idle = 0;
            } else if (idle++ >= patience || !(residual.norm() < diverged)) {
                equations.restore(best);
                return false;
            }
            if (first) {
                Residual after = firstStep(best, residual);
                diverged = DIVERGENCE * Math.max(Math.max(residual.scale(), residual.norm()), after.norm());
                residual = after;
            } else {
                residual = nextStep(residual);
            }
        }
    }

    /** Brings the rock into equilibrium with the jumps as they are. */
    public void settleRock() {
        step.holdJumps(Math.min(tolerance, 1e-10));
    }

    /** Drops the memory of which way each face slipped. */
    void forget() {
        Arrays.fill(faces, null);
    }

    /** Tells whether the equations are solved. If cohesion has to change first, it does, and the answer is no. */
    Verdict judge(Residual residual) {
        boolean small = residual.norm() <= residual.target(tolerance);
        if ((small || residual.relative() <= SETTLED)
                && equations.cohesion().update(residual.trials(), residual.noise())) {
            return Verdict.CHANGED;
        }
        return small ? Verdict.SOLVED : Verdict.UNSOLVED;
    }

    /** Iterates on damped equations until the residual is small beside the drag. Tells whether {@code limit} iterations did. */
    boolean solveDamped(int limit) {
        Residual residual = residual();
        for (int iteration = 0; iteration < limit && Double.isFinite(residual.norm()); iteration++) {
            residual = nextStep(residual);
            if (residual.norm() <= Math.max(0.1 * residual.drag(), residual.target(tolerance))) {
                return true;
            }
        }
        return false;
    }

    private Residual preferring(double[] guess, Residual residual) {
        double[] start = equations.displacement();
        equations.restore(guess);
        Residual guessed = residual();
        if (guessed.norm() < residual.norm()) {
            log.revise(guessed);
            return guessed;
        }
        equations.restore(start);
        return residual;
    }

    private Residual firstStep(double[] start, Residual residual) {
        FaceLinearisation[] onward = linearise(face -> FaceLinearisation.onward(equations.conditions(face)));
        FaceLinearisation[] elastic = linearise(face -> FaceLinearisation.elastic(equations.conditions(face)));
        Residual after = step(onward, false, residual);
        if (after.norm() < residual.norm() || holdAlike(onward, elastic)) {
            return after;
        }
        equations.restore(start);
        return step(elastic, false, residual);
    }

    private Residual nextStep(Residual residual) {
        FaceLinearisation[] next = linearise(face -> FaceLinearisation.of(
                equations.conditions(face),
                residual.trials()[face],
                equations.cohesion().isBonded(face),
                faces[face]));
        Residual after = step(next, holdAlike(next, faces), residual);
        if (after.norm() > residual.norm() && loosest > TIGHTENING_FLOOR) {
            loosest = Math.max(TIGHTENING_FLOOR, loosest / TIGHTENING);
        }
        return after;
    }

    private FaceLinearisation[] linearise(IntFunction<FaceLinearisation> ofFace) {
        FaceLinearisation[] all = new FaceLinearisation[faces.length];
        Arrays.setAll(all, ofFace);
        return all;
    }

    private static boolean holdAlike(FaceLinearisation[] some, @Nullable FaceLinearisation[] others) {
        return IntStream.range(0, some.length).allMatch(face -> some[face].holdsLike(others[face]));
    }

    private Residual step(FaceLinearisation[] next, boolean settled, Residual residual) {
        System.arraycopy(next, 0, faces, 0, next.length);
        double regularisation = Math.max(1e-7, Math.min(1e-4, 1e-2 * residual.relative()));
        LinearSystem.Outcome outcome = step.take(next, regularisation, forcing(residual, settled));
        Residual after = residual();
        log.iterated(after, outcome);
        return after;
    }

    /** How far to solve: loosely while the active set changes, then as far as Newton's convergence can use. */
    private double forcing(Residual residual, boolean settled) {
        double enough = 0.3 * residual.target(tolerance) / residual.norm();
        if (log.method() == LinearMethod.DIRECT) {
            return Math.max(DIRECT_FORCING, Math.min(loosest, enough));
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
