package ddr.contact.impl.contact.stepping;

import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceHistory;
import ddr.contact.impl.contact.face.FaceStart;
import ddr.contact.impl.contact.face.StepDemand;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import ddr.contact.impl.contact.newton.Equations;
import ddr.contact.impl.contact.newton.LocalSolver;
import ddr.contact.impl.contact.newton.Newton;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.Relaxation;
import ddr.contact.impl.contact.newton.Residual;
import ddr.contact.impl.contact.newton.SlipStability;
import ddr.contact.impl.contact.support.Stability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves for given loads in one go, and judges whether the solution is one that the fractures reach continuously. */
final class Increment {
    /** A face is too coarse for its weakening if it is wider than the shear modulus over this many times that. */
    private static final double RESOLUTION = 3;

    /** Iterations that stall where weakening takes this share of the stiffness have met the end of the stable branch. */
    private static final double NEARLY_UNSTABLE = 0.9;

    private final Setup setup;
    private final NodeSpace space;
    private final List<ContactFace> faces;
    private final IterationLimits limits;
    private final ConvergenceLog log;
    private final LocalSolver local;
    private final List<FaceStart> starts;
    private final Consumer<String> warnings;
    private double reduction;

    Increment(
            Setup setup,
            NodeSpace space,
            Fractures fractures,
            LocalSolver local,
            IterationLimits limits,
            ConvergenceLog log,
            Consumer<String> warnings) {
        this.setup = setup;
        this.space = space;
        faces = fractures.faces();
        starts = fractures.starts();
        this.warnings = warnings;
        this.limits = limits;
        this.log = log;
        this.local = local;
    }

    /** Lets the iterations end once their first residual has fallen by a factor. */
    Increment endingAt(double factor) {
        reduction = factor;
        return this;
    }

    /** The state that a step's fractures stand for. */
    SolvedState restore(Step step, StepLoads loads) {
        FaceHistory[] history = new FaceHistory[faces.size()];
        Arrays.setAll(history, face -> FaceHistory.of(step, face, setup.laws().fields()));
        double[] x = new double[3 * space.nodeCount()];
        for (int face = 0; face < history.length; face++) {
            Nodal.set(x, space.node(face), history[face].jump());
        }
        FaceConditions[] conditions = conditions(history, loads, 0);
        Arrays.setAll(history, face -> conditions[face].restored());
        Equations equations = new Equations(space, loads, conditions, x);
        newton(equations).settleRock();
        return new SolvedState(loads, equations.displacement(), new double[0], history, step.faces(), List.of());
    }

    /** Takes an earlier attempt from the same state, if there is one to start the iterations from. */
    Verdict attempt(
            @Nullable SolvedState from, StepLoads loads, @Nullable SolvedState last, List<FaceResult> suggested) {
        double timeStep = from == null ? 0 : loads.time() - from.time();
        double[] start = from == null ? new double[3 * space.nodeCount()] : from.x();
        Equations equations = new Equations(space, loads, conditions(historyOf(from), loads, timeStep), start);
        Newton newton = newton(equations);
        // A block that nothing holds would drift on with each guess.
        boolean determined = faces.stream().noneMatch(ContactFace::loose);
        Optional<double[]> guess = !determined
                ? Optional.empty()
                : last != null
                        ? Optional.of(last.x())
                        : from == null ? Optional.empty() : from.extrapolated(loads.time());
        boolean weakens =
                IntStream.range(0, faces.size()).mapToObj(equations::conditions).anyMatch(FaceConditions::canWeaken);
        boolean solved = newton.solve(
                guess,
                weakens ? List.of() : suggested,
                weakens ? 0 : reduction,
                weakens ? limits.newton() / 3 : limits.newton());
        if (!solved && weakens) {
            equations.restore(start);
            equations.lagWeakening(true);
            solved = newton.resume(limits.newton() / 2);
            Residual stalled = newton.residual();
            Optional<double[]> mode = solved
                    ? Optional.empty()
                    : growingMode(equations, stalled, demands(equations, stalled), NEARLY_UNSTABLE);
            if (mode.isPresent()) {
                return new Verdict.TooLong(0, mode.get());
            }
            equations.lagWeakening(false);
            solved = solved || newton.resume(limits.newton());
        }
        while (!solved) {
            Relaxation.Attempt attempt =
                    new Relaxation(equations, newton, log, setup.stability()::runaway).solve(limits.relaxation());
            if (attempt.runaway().isEmpty()) {
                return attempt.solved()
                        ? judge(equations, newton.residual(), from)
                        : stalled(equations, newton.residual(), weakens);
            }
            List<Integer> walls =
                    setup.stability().walls(attempt.runaway().get().block());
            if (walls.isEmpty()) {
                return new Verdict.Unsolved(weakens, attempt.runaway().map(Stability.Runaway::message));
            }
            if (walls.stream().allMatch(equations::isKeyed)) {
                return new Verdict.Unsolved(weakens, Optional.empty());
            }
            walls.forEach(equations::key);
            equations.restore(start);
            solved = newton.resume(limits.newton());
        }
        return judge(equations, newton.residual(), from);
    }

    private static Verdict stalled(Equations equations, Residual residual, boolean weakens) {
        double worst = Nodal.largest(residual.violations());
        double[] collapsing = IntStream.range(0, equations.faceCount())
                .mapToDouble(face ->
                        residual.violations()[face] > worst / 2 && mayCollapse(equations, residual, face) ? 1 : 0)
                .toArray();
        return Nodal.largest(collapsing) > 0
                ? new Verdict.Collapsed(collapsing)
                : new Verdict.Unsolved(weakens, Optional.empty());
    }

    private static boolean mayCollapse(Equations equations, Residual residual, int face) {
        return equations
                .conditions(face)
                .mayCollapse(residual.trials()[face], equations.cohesion().isBonded(face));
    }

    /**
     * If the rock is stiffer than all the weakening that faces may have gone through in the step, the solution is the only one, and no
     * jump lies on the way to it.
     */
    private Verdict judge(Equations equations, Residual residual, @Nullable SolvedState from) {
        StepDemand[] demands = demands(equations, residual);
        IntStream.range(0, demands.length)
                .filter(face -> isCoarse(face, demands[face]))
                .mapToObj(setup.model()::fracture)
                .distinct()
                .forEach(fracture -> warnings.accept("On " + Phrases.names(fracture)
                        + ": some faces are wider than the shear modulus over three times the drop of strength per slip,"
                        + " so one could fail alone. Refine the mesh there before you trust an instability."));
        double share =
                Arrays.stream(demands).mapToDouble(StepDemand::share).max().orElse(0);
        if (share > 1) {
            boolean runsAway =
                    Arrays.stream(demands).anyMatch(demand -> demand.share() == share && demand.mayRunAway());
            return new Verdict.TooLong(
                    share,
                    runsAway
                            ? Arrays.stream(demands)
                                    .mapToDouble(StepDemand::share)
                                    .toArray()
                            : new double[0]);
        }
        return growingMode(equations, residual, demands, 1)
                .<Verdict>map(slip -> new Verdict.TooLong(0, slip))
                .orElseGet(() -> new Verdict.Solved(solved(equations, residual, from), share));
    }

    /** Takes the share of the rock's stiffness that weakening may use up. */
    private Optional<double[]> growingMode(
            Equations equations, Residual residual, StepDemand[] demands, double allowed) {
        double[] weakening = Arrays.stream(demands)
                .mapToDouble(demand -> demand.weakening() / allowed)
                .toArray();
        return Nodal.largest(weakening) > 0
                ? new SlipStability(equations, residual.trials(), weakening).growingMode(log)
                : Optional.empty();
    }

    private static StepDemand[] demands(Equations equations, Residual residual) {
        return IntStream.range(0, equations.faceCount())
                .mapToObj(face -> equations
                        .conditions(face)
                        .demand(residual.trials()[face], equations.cohesion().isBonded(face)))
                .toArray(StepDemand[]::new);
    }

    private boolean isCoarse(int face, StepDemand demand) {
        DiscreteModel model = setup.model();
        return demand.fastestWeakening() > 0
                && RESOLUTION * demand.fastestWeakening() * model.width(face)
                        > model.elasticity(model.split().plusCell(face)).shear();
    }

    private FaceHistory[] historyOf(@Nullable SolvedState state) {
        return state == null ? FaceHistory.atRest(faces.size(), setup.laws().fields()) : state.history();
    }

    private Newton newton(Equations equations) {
        return new Newton(
                equations,
                log,
                local,
                setup.options().tolerance(),
                setup.stiffness().incompressibility());
    }

    FaceConditions[] conditions(FaceHistory[] history, StepLoads loads, double timeStep) {
        FaceConditions[] conditions = new FaceConditions[faces.size()];
        Arrays.setAll(
                conditions,
                face -> new FaceConditions(
                        faces.get(face),
                        setup.laws().on(face, loads.time()),
                        starts.get(face),
                        history[face],
                        timeStep,
                        loads.share()));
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
                    history[face].jump(),
                    loads.fluidPressure(face),
                    Double.isFinite(trial.bound())
                            ? trial.bound()
                            : faces.get(face).tangential(trial.traction()).norm(),
                    ContactState.values()[(open ? 0 : 1) + (slips ? 2 : 0)]));
        }
        List<String> notes = new ArrayList<>();
        IntStream.range(0, history.length)
                .filter(equations::isKeyed)
                .flatMap(face -> setup.stability().enclosedBlock(face).stream())
                .distinct()
                .forEach(
                        block -> notes.add(
                                "The block " + setup.stability().describe(block)
                                        + " has too few faces for contact to keep it from turning."
                                        + " Weak springs stand in for its corners, so the jumps on its walls are uncertain. Refine the mesh there if they matter."));
        IntStream.range(0, history.length)
                .filter(face ->
                        results.get(face).state() == ContactState.CLOSED_SLIP && mayCollapse(equations, residual, face))
                .mapToObj(setup.model()::fracture)
                .distinct()
                .forEach(fracture -> notes.add("On " + Phrases.names(fracture)
                        + ": dilated faces slide back, and may lose strength faster than they unload in shear, so slip may have jumped."
                        + " A lower normal_stiffness, a higher shear_stiffness or less dilation prevents that."));
        if (withoutCohesion > 0) {
            notes.add(
                    "At t = " + Phrases.number(loads.time()) + ", " + withoutCohesion + " of " + results.size()
                            + " fracture faces open if they keep their cohesion and close if they lose it. They are taken as closed, with friction but no cohesion.");
        }
        double[] x = equations.displacement();
        double[] velocity = new double[from == null || loads.time() == from.time() ? 0 : x.length];
        if (from != null) {
            Arrays.setAll(velocity, i -> (x[i] - from.x()[i]) / (loads.time() - from.time()));
        }
        return new SolvedState(loads, x, velocity, history, results, notes);
    }
}
