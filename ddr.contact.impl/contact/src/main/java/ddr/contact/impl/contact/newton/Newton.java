package ddr.contact.impl.contact.newton;

import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceLinearisation;
import ddr.contact.impl.contact.face.TrialTraction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Inexact semi-smooth Newton iterations on the equations of one load step. */
public final class Newton {
    private static final double LOOSEST_FORCING = 3e-2;

    /** A face counts as cycling for this many iterations after it last changed its place in the active set. */
    private static final int RECENT = 2;

    /** A residual this many times the problem's forces, and the first step's, comes of a nearly singular Jacobian. */
    private static final double DIVERGENCE = 30;

    /** Below this residual an iterate is near enough to a solution to tell that a face cannot keep its cohesion. */
    private static final double SETTLED = 1e-3;

    /** A step that multiplies the residual by this has run into a wedge in which friction locks. */
    private static final double SETBACK = 5;
    /** While steps leave less than this share of the residual, no face is holding them back. */
    private static final double PROGRESS = 0.5;

    private final Equations equations;
    private final ResidualMeasure measure;
    private final NewtonStep step;
    private final ConvergenceLog log;
    private final LocalSolver local;
    private StoppingRule rule;
    private final Residual initial;
    private final int[] flips;
    private final int[] lastFlip;
    private final @Nullable FaceLinearisation[] faces;
    private final double loosest;
    /** Whether a step has raised the residual although no face had changed its place in the active set. */
    private boolean swings;

    public Newton(
            Equations equations, ConvergenceLog log, LocalSolver local, double tolerance, double incompressibility) {
        this.local = local;
        flips = new int[equations.faceCount()];
        lastFlip = new int[flips.length];
        this.equations = equations;
        this.log = log;

        double[] work = new double[equations.values().length];
        measure = new ResidualMeasure(equations, work);
        step = new NewtonStep(equations, work);
        faces = new FaceLinearisation[equations.faceCount()];
        initial = measure.measure();
        rule = new StoppingRule(tolerance, initial.norm());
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
     * @param suggested the faces about which to linearise first, or none
     * @param reduction the share of the starting residual that will do, if that is more than the tolerance leaves
     */
    public boolean solve(Optional<double[]> extrapolated, List<FaceResult> suggested, double reduction, int patience) {
        Residual residual = initial;
        log.start(residual);
        if (extrapolated.isPresent() && !rule.accepts(residual, equations)) {
            residual = preferring(extrapolated.get(), residual);
        }
        rule = rule.loosenedTo(reduction * residual.norm());
        residual = isSolved(residual) ? withCohesion(residual) : residual;
        return isSolved(residual)
                || iterate(suggested.isEmpty() ? firstStep(residual) : firstStep(residual, suggested), patience);
    }

    /** As {@link #solve}, but from the active set of the displacement as it is. */
    public boolean resume(int patience) {
        Residual residual = residual();
        log.start(residual);
        return iterate(withCohesion(residual), patience);
    }

    private boolean iterate(Residual start, int patience) {
        Residual residual = start;
        double[] best = equations.displacement();
        double bestNorm = Double.POSITIVE_INFINITY;
        double diverged = DIVERGENCE * Math.max(Math.max(initial.scale(), initial.norm()), start.norm());
        for (int idle = 0; !isSolved(residual); residual = nextStep(residual)) {
            if (patience > 0 && residual.norm() < 0.8 * bestNorm) {
                best = equations.displacement();
                bestNorm = residual.norm();
                idle = 0;
            } else if (idle++ >= patience || !(residual.norm() < diverged)) {
                equations.restore(best);
                return false;
            }
        }
        return true;
    }

    /** Brings the rock into equilibrium with the jumps as they are. */
    public void settleRock() {
        step.holdJumps(Math.min(rule.tolerance(), Residual.NEGLIGIBLE));
    }

    /** Drops the memory of which way each face slipped. */
    void forget() {
        Arrays.fill(faces, null);
    }

    /** Lets cohesion follow an iterate, and returns the residual after that. */
    Residual withCohesion(Residual residual) {
        Residual current = residual;
        while (equations.cohesion().update(current.trials(), current.noise(), residual.relative() <= SETTLED)) {
            current = residual();
            if (!rule.accepts(current, equations)) {
                break;
            }
        }
        return current;
    }

    boolean isSolved(Residual residual) {
        return rule.accepts(residual, equations);
    }

    /** Iterates on damped equations until the residual is small beside the drag. Tells whether {@code limit} iterations did. */
    boolean solveDamped(int limit) {
        Residual residual = residual();
        for (int iteration = 0; iteration < limit && Double.isFinite(residual.norm()); iteration++) {
            residual = linearStep(residual);
            if (residual.norm() <= Math.max(0.1 * residual.drag(), residual.floor(rule.tolerance()))) {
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

    private Residual firstStep(Residual residual) {
        double[] start = equations.displacement();
        FaceLinearisation[] onward = linearise(face -> FaceLinearisation.onward(equations.conditions(face)));
        FaceLinearisation[] elastic = linearise(face -> FaceLinearisation.elastic(equations.conditions(face)));
        Residual after = step(onward, false, residual);
        if (after.norm() >= residual.norm() && !holdAlike(onward, elastic)) {
            equations.restore(start);
            after = step(elastic, false, residual);
        }
        return revised(withCohesion(after));
    }

    private Residual firstStep(Residual residual, List<FaceResult> suggested) {
        FaceLinearisation[] guessed = linearise(face -> {
            FaceConditions conditions = equations.conditions(face);
            FaceResult guess = suggested.get(face);
            boolean bonded = !guess.state().isOpen();
            return FaceLinearisation.of(
                    conditions,
                    conditions.project(
                            guess.traction(), guess.jump(), conditions.face().beta(), bonded),
                    bonded,
                    null);
        });
        return revised(withCohesion(step(guessed, true, residual)));
    }

    private Residual nextStep(Residual residual) {
        Residual after = linearStep(residual);
        BitSet solved = isSolved(after) || after.norm() < PROGRESS * residual.norm()
                ? new BitSet()
                : local.improve(equations, after, recentFlips(after), after.norm() > SETBACK * residual.norm());
        solved.stream().forEach(face -> faces[face] = null);
        after = withCohesion(solved.isEmpty() ? after : residual());

        return revised(after);
    }

    private Residual linearStep(Residual residual) {
        FaceLinearisation[] next = linearise(face -> linearisation(face, residual));
        for (int face = 0; face < next.length; face++) {
            if (faces[face] != null && !next[face].holdsLike(faces[face])) {
                flips[face]++;
                lastFlip[face] = log.iterations();
            }
        }
        boolean settled = holdAlike(next, faces);
        if (swings && equations.space().system().takesTangents()) {
            Arrays.stream(next).forEach(FaceLinearisation::keepNegativeCompliance);
        }
        Residual after = step(next, settled, residual);
        swings |= settled && after.norm() > residual.norm();
        return after;
    }

    private FaceLinearisation linearisation(int face, Residual residual) {
        FaceLinearisation before = faces[face];
        TrialTraction trial = residual.trials()[face];
        if (before != null && before.followsCurvedGap() && !trial.isClosed()) {
            trial = equations.trialInContact(face, trial);
        }
        return FaceLinearisation.of(
                equations.conditions(face), trial, equations.cohesion().isBonded(face), faces[face]);
    }

    private int[] recentFlips(Residual residual) {
        int[] recent = new int[flips.length];
        Arrays.setAll(
                recent,
                face -> log.iterations() - lastFlip[face] <= RECENT
                                || !linearisation(face, residual).holdsLike(faces[face])
                        ? flips[face]
                        : -1);
        return recent;
    }

    private Residual revised(Residual residual) {
        log.revise(residual);
        return residual;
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
        double enough = 0.3 * rule.target(residual) / residual.norm();

        double useful = settled ? Math.max(1e-5, Math.sqrt(residual.relative())) : loosest;
        return Math.min(loosest, useful < 30 * enough ? enough : useful);
    }
}
