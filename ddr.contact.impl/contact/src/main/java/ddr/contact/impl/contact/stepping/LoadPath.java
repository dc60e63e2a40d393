package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Workers;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceHistory;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import ddr.contact.impl.contact.newton.Equations;
import ddr.contact.impl.contact.newton.LocalSolver;
import ddr.contact.impl.contact.newton.Newton;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.Relaxation;
import ddr.contact.impl.contact.newton.Residual;
import ddr.contact.impl.contact.patch.PatchSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the rock from one state to given loads, in parts if it must. It serves one attempt. */
final class LoadPath {
    private final Setup setup;
    private final NodeSpace space;
    private final List<ContactFace> faces;
    private final Workers workers;
    private final IterationLimits limits;
    private final ConvergenceLog log;
    private final LocalSolver local;
    private int parts;

    LoadPath(
            Setup setup,
            NodeSpace space,
            List<ContactFace> faces,
            Workers workers,
            IterationLimits limits,
            ConvergenceLog log) {
        this.setup = setup;
        this.space = space;
        this.faces = faces;
        this.workers = workers;
        this.limits = limits;
        this.log = log;
        local = new PatchSolver(setup.stiffness(), setup.stability(), space, workers);
    }

    int parts() {
        return parts;
    }

    /**
     * Solves a step.
     *
     * @param start the committed state; without one the loads grow from zero, since there is no earlier time
     * @param last an attempt from the same state, to start the iterations from
     */
    SolvedState follow(@Nullable SolvedState start, StepLoads target, @Nullable SolvedState last) throws StepFailure {
        SolvedState state = start;
        double reached = 0;
        double stride = 1;
        for (int cuts = 0; cuts <= limits.cuts(); ) {
            double goal = Math.min(1, reached + stride);
            StepLoads loads = goal == 1
                    ? target
                    : start == null ? target.times(goal) : setup.loads().between(start.loads(), target, goal, workers);
            Optional<SolvedState> next = attempt(state, loads, stride == 1 ? last : null);
            if (next.isEmpty()) {
                cuts++;
                stride /= 2;
                continue;
            }
            state = next.get();
            reached = goal;
            parts++;
            if (reached == 1) {
                return state;
            }
        }
        throw new StepFailure(
                NoSolutionException.Reason.NO_CONVERGENCE,
                "No convergence at t = " + Phrases.number(target.time()) + " after " + log.iterations()
                        + " Newton iterations, even in smaller steps. Try the direct linear method, a looser tolerance, or more load steps.");
    }

    /** The state that a step's fractures stand for. */
    SolvedState restore(Step step, StepLoads loads) {
        FaceHistory[] history = new FaceHistory[faces.size()];
        Arrays.setAll(history, face -> FaceHistory.of(step, face, setup.laws().fields()));
        double[] x = new double[3 * space.nodeCount()];
        for (int face = 0; face < history.length; face++) {
            Nodal.set(x, space.node(face), history[face].jump());
        }
        Equations equations = new Equations(space, loads, conditions(history, loads.time(), 0), x);
        newton(equations).settleRock();
        return new SolvedState(loads, equations.displacement(), new double[0], history, step.faces(), List.of());
    }

    private Optional<SolvedState> attempt(@Nullable SolvedState from, StepLoads loads, @Nullable SolvedState last)
            throws StepFailure {
        double timeStep = from == null ? 0 : loads.time() - from.time();
        FaceHistory[] history =
                from == null ? FaceHistory.atRest(faces.size(), setup.laws().fields()) : from.history();
        Equations equations = new Equations(
                space,
                loads,
                conditions(history, loads.time(), timeStep),
                from == null ? new double[3 * space.nodeCount()] : from.x());
        Newton newton = newton(equations);
        double[] start = from == null ? new double[3 * space.nodeCount()] : from.x();
        // A block that nothing holds would drift on with each guess.
        boolean determined = faces.stream().noneMatch(ContactFace::loose);
        Optional<double[]> guess = !determined
                ? Optional.empty()
                : last != null
                        ? Optional.of(last.x())
                        : from == null ? Optional.empty() : from.extrapolated(loads.time());
        boolean solved = newton.solve(guess, limits.newton());
        while (!solved) {
            Relaxation.Attempt attempt =
                    new Relaxation(equations, newton, log, setup.stability()::runaway).solve(limits.relaxation());
            if (attempt.runaway().isEmpty()) {
                return attempt.solved() ? Optional.of(solved(equations, newton.residual(), from)) : Optional.empty();
            }
            List<Integer> walls =
                    setup.stability().walls(attempt.runaway().get().block());
            if (walls.isEmpty()) {
                throw new StepFailure(
                        NoSolutionException.Reason.NO_EQUILIBRIUM,
                        "No equilibrium at t = " + Phrases.number(loads.time()) + ": "
                                + attempt.runaway().get().message());
            }
            if (walls.stream().allMatch(equations::isKeyed)) {
                return Optional.empty();
            }
            walls.forEach(equations::key);
            equations.restore(start);
            solved = newton.resume(limits.newton());
        }
        return Optional.of(solved(equations, newton.residual(), from));
    }

    private Newton newton(Equations equations) {
        return new Newton(
                equations,
                log,
                local,
                setup.options().tolerance(),
                setup.stiffness().incompressibility());
    }

    private FaceConditions[] conditions(FaceHistory[] history, double time, double timeStep) {
        FaceConditions[] conditions = new FaceConditions[faces.size()];
        Arrays.setAll(
                conditions,
                face -> new FaceConditions(faces.get(face), setup.laws().on(face, time), history[face], timeStep));
        return conditions;
    }

    private SolvedState solved(Equations equations, Residual residual, @Nullable SolvedState from) {
        StepLoads loads = equations.loads();
        FaceHistory[] history = new FaceHistory[faces.size()];
        List<FaceResult> results = new ArrayList<>();
        int withoutCohesion = 0;
        for (int face = 0; face < history.length; face++) {
            TrialTraction trial = residual.trials()[face];
            boolean bonded = equations.cohesion().isBonded(face);
            boolean open = trial.pressure() < -residual.noise();
            boolean slips = trial.excess() > residual.noise() || (open && trial.bound() == 0);
            withoutCohesion += !open && !bonded && equations.conditions(face).hasCohesion(trial) ? 1 : 0;
            history[face] = equations.conditions(face).after(trial, bonded, open);
            results.add(new FaceResult(
                    faces.get(face).normal(),
                    trial.traction(),
                    trial.jump(),
                    loads.fluidPressure(face),
                    trial.bound(),
                    ContactState.values()[(open ? 0 : 1) + (slips ? 2 : 0)]));
        }
        List<String> warnings = new ArrayList<>();
        IntStream.range(0, history.length)
                .filter(equations::isKeyed)
                .flatMap(face -> setup.stability().enclosedBlock(face).stream())
                .distinct()
                .forEach(
                        block -> warnings.add(
                                "The block " + setup.stability().describe(block)
                                        + " has too few faces for contact to keep it from turning."
                                        + " Weak springs stand in for its corners, so the jumps on its walls are uncertain. Refine the mesh there if they matter."));
        if (withoutCohesion > 0) {
            warnings.add(
                    "At t = " + Phrases.number(loads.time()) + ", " + withoutCohesion + " of " + results.size()
                            + " fracture faces open if they keep their cohesion and close if they lose it. They are taken as closed, with friction but no cohesion.");
        }
        double[] x = equations.displacement();
        double[] velocity = new double[from == null || loads.time() == from.time() ? 0 : x.length];
        if (from != null) {
            Arrays.setAll(velocity, i -> (x[i] - from.x()[i]) / (loads.time() - from.time()));
        }
        return new SolvedState(loads, x, velocity, history, results, warnings);
    }
}
