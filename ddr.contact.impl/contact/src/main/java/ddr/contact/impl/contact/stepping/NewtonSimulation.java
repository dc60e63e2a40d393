package ddr.contact.impl.contact.stepping;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FailedStep;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.face.FaceHistory;
import ddr.contact.impl.contact.load.Imbalance;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import ddr.contact.impl.contact.newton.FractureSpace;
import ddr.contact.impl.contact.newton.LinearResponse;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.WholeSpace;
import ddr.contact.impl.contact.patch.PatchSolver;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem with its matrix, its committed state and its last attempt. */
public final class NewtonSimulation implements Simulation {
    private static final double GIGABYTE = 1 << 30;

    /** About how many linear solves a first step takes, and each later one. */
    private static final int FIRST_SOLVES = 7;

    private static final int LATER_SOLVES = 3;

    private final SolverParts parts;
    private final RunMonitor monitor;
    private final Workers workers;
    private final ProblemSize size;
    private Setup setup;
    private Fractures walls = Fractures.NONE;
    private @Nullable WholeSpace whole;
    private @Nullable FractureSpace fractures;
    private @Nullable PatchSolver patches;
    private @Nullable Result committed;
    private @Nullable Result attempted;
    private @Nullable RockResults rock;
    private List<FaceResult> suggested = List.of();
    private LinearMethod method;
    private Optional<String> denseRoutines = Optional.empty();
    private long solves;
    private long assemblyNanos;
    private long solveNanos;
    private boolean closed;

    /** Refuses what is not worth assembling, given how many steps' results the caller will hold at once. */
    public NewtonSimulation(SolverParts parts, Problem problem, SolveOptions options, int stepsHeld, Monitor target) {
        long started = System.nanoTime();
        this.parts = parts;
        monitor = new RunMonitor(target, parts.laws());
        method = options.linear();
        DiscreteModel model = new DiscreteModel(problem, parts.scheme(), monitor);
        setup = Setup.of(model, new Stiffness(model), parts.laws().get(), options, monitor);
        admit();
        size = requireMemory(stepsHeld);
        workers = new Workers(options.threads(), monitor);
        assemblyNanos = System.nanoTime() - started;
    }

    /** With the factor of a direct solve, which takes a while to count. */
    public ProblemSize size() {
        return new ProblemSize(
                size.unknowns(),
                size.fractureFaces(),
                size.bytes()
                        + parts.linear()
                                .factorMemory(setup.stiffness(), setup.options().linear(), workers));
    }

    /** Finds the loads that are not numbers, from one of the problem's steps on. */
    public void checkLoads(int firstStep) {
        List<Double> times = setup.model().problem().times();
        setup.loads().check(times.subList(firstStep, times.size()), workers);
    }

    @Override
    public Solution outline() {
        return describe().build();
    }

    @Override
    public Step attempt(double time, Pressures pressures) {
        return attempt(time, pressures, 0);
    }

    @Override
    public Step attempt(double time, Pressures pressures, double reduction) {
        if (!Double.isFinite(time) || (committed != null && time < committed.state.time())) {
            throw new InputException(
                    "The time is " + time + "; give a finite one that is not before the committed step.");
        }
        NodeSpace space = prepare(time);
        long started = System.nanoTime();
        SolvedState last = attempted == null || attempted.state.time() != time ? null : attempted.state;
        attempted = null;
        List<FaceResult> guess = suggested;
        suggested = List.of();
        ConvergenceLog log = log(time);
        LoadPath path = new LoadPath(setup, increment(space, log).endingAt(reduction), workers, parts.limits(), log);
        try {
            SolvedState state = path.follow(
                    committed == null ? null : committed.state,
                    setup.loads().at(time, pressures, workers),
                    last,
                    guess);
            SlipMargins margins = committed == null
                    ? SlipMargins.first(state, walls, setup.model().startTime())
                    : committed.margins.next(committed.state, state);
            attempted =
                    new Result(state, margins, log.residuals(), log.linearIterations(), path.parts(), path.wasCut());
            account(log, started);
            return onFractures(attempted).build();
        } catch (StepFailure failure) {
            account(log, started);
            Solution.Builder partial =
                    describe().failedStep(new FailedStep(time, log.iterations(), log.linearIterations()));
            failure.instability().ifPresent(partial::instability);
            throw failed(failure.reason(), String.valueOf(failure.getMessage()), partial);
        }
    }

    @Override
    public Step step() {
        long started = System.nanoTime();
        Result result = current();
        if (rock == null || !rock.holdsFor(result.state)) {
            rock = null;
            rock = new StepResults(setup, result.state, space(), workers).rock(whole());
        }
        Step step = rock.addTo(onFractures(result)).build();
        solveNanos += System.nanoTime() - started;
        return step;
    }

    @Override
    public double[] volumeStrains() {
        return new StepResults(setup, current().state, space(), workers).volumeStrains();
    }

    @Override
    public void suggest(List<FaceResult> faces) {
        requireOnePerFace(faces);
        suggested = List.copyOf(faces);
    }

    @Override
    public PiecewisePolynomial response(List<Vector3> tractions, List<Vector3> jumps) {
        requireOnePerFace(tractions);
        requireOnePerFace(jumps);
        SolvedState state = uncommitted().state;
        long started = System.nanoTime();
        FaceConditions[] faces = increment(space(), log(state.time()))
                .conditions(
                        state.history(), state.loads(), committed == null ? 0 : state.time() - committed.state.time());
        double[] change = new LinearResponse(space(), faces).to(tractions, jumps);
        PiecewisePolynomial field = new CellFields(setup, change, (cell, local, offset) -> {}, workers).displacement();
        solveNanos += System.nanoTime() - started;
        return field;
    }

    @Override
    public void commit() {
        Result result = uncommitted();
        if (result.cut) {
            monitor.warning(
                    "The step to t = " + Phrases.number(result.state.time()) + " converged only in " + result.parts
                            + " parts. Friction remembers the path, so the result is that of the smaller steps.");
        }
        result.state.warnings().forEach(monitor::warning);
        setup.stability().undeterminedBlock(result.state.faces()).ifPresent(monitor::warning);
        FacetLocking.warnings(setup.model(), result.state.faces()).forEach(monitor::warning);
        committed = result;
        attempted = null;
    }

    @Override
    public void rollBack() {
        attempted = null;
    }

    @Override
    public void restart(Problem problem) {
        if (problem.flow().isPresent() || !problem.probes().isEmpty()) {
            throw DiscreteModel.otherMatrix("flow or set of probes");
        }
        Setup next = Setup.of(
                setup.model().with(problem), setup.stiffness(), parts.laws().get(), setup.options(), monitor);
        if (!next.supports().holdLike(setup.supports())) {
            throw DiscreteModel.otherMatrix("set of held directions");
        }
        setup = next;
        committed = null;
        attempted = null;
        monitor.warnings().clear();
        admit();
    }

    @Override
    public void restore(Step step, Pressures pressures) {
        requireOnePerFace(step.faces());
        SolvedState state = increment(prepare(step.time()), log(step.time()))
                .restore(step, setup.loads().at(step.time(), pressures, workers));
        committed = new Result(
                state, SlipMargins.of(step), step.residuals(), step.linearIterations(), step.substeps(), false);
        attempted = null;
    }

    @Override
    public void close() {
        closed = true;
        try (workers) {
            if (fractures != null) {
                fractures.system().close();
            }
            if (whole != null) {
                whole.system().close();
            }
        }
        fractures = null;
        whole = null;
        patches = null;
    }

    private void requireOnePerFace(List<?> faces) {
        if (faces.size() != walls.faces().size()) {
            throw new InputException("There are results for " + faces.size() + " fracture faces, not "
                    + walls.faces().size() + ". Take those of the same problem.");
        }
    }

    private void admit() {
        Optional<String> unsupported = setup.stability().unsupportedBody();
        if (unsupported.isPresent()) {
            throw failed(NoSolutionException.Reason.NO_EQUILIBRIUM, unsupported.get(), describe());
        }
        setup.supports().warnings().forEach(monitor::warning);
        parts.scheme().warnings(setup.model().split()).forEach(monitor::warning);
        Imbalance.warning(setup.model()).ifPresent(monitor::warning);
        monitor.depend(setup.laws().inUse());
        walls = Fractures.of(setup);
    }

    private ProblemSize requireMemory(int stepsHeld) {
        long bytes = setup.memory(stepsHeld)
                + parts.linear().memory(setup.stiffness(), setup.options().linear());
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            long advised = (long) Math.ceil(1.3 * bytes / GIGABYTE);
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This model has %d unknowns and needs about %.2f GB, but Java may use only %.2f GB. Give it more (DDR_MEMORY=%dg for"
                            + " the ddr launcher, -Xmx%dg for java), or use a coarser mesh or a scheme of lower order.",
                    setup.model().unknowns(),
                    bytes / GIGABYTE,
                    heap / GIGABYTE,
                    advised,
                    advised));
        }
        return new ProblemSize(setup.model().unknowns(), walls.faces().size(), bytes);
    }

    /** Assembles if need be, and offers the linear solver to condense. A host's own loop is expected to last as long again. */
    private NodeSpace prepare(double time) {
        WholeSpace all = whole();
        monitor.checkCancelled();
        if (fractures == null && !walls.faces().isEmpty()) {
            long started = System.nanoTime();
            List<Double> times = setup.model().problem().times();
            int place = Collections.binarySearch(times, time);
            long planned = FIRST_SOLVES + (long) LATER_SOLVES * (times.size() - 1 - (place >= 0 ? place : -place - 2));
            all.system().condense(all.supports(), Math.max(planned, solves)).ifPresent(system -> {
                FractureSpace space = new FractureSpace(all, system);
                fractures = space;
                method = LinearMethod.DIRECT;
                committed = committed == null ? null : committed.on(space);
                attempted = attempted == null ? null : attempted.on(space);
            });
            solveNanos += System.nanoTime() - started;
        }
        return space();
    }

    private NodeSpace space() {
        return fractures == null ? whole() : fractures;
    }

    private WholeSpace whole() {
        if (closed) {
            throw new IllegalStateException("This simulation is closed.");
        }
        if (whole == null) {
            long started = System.nanoTime();
            monitor.progress("assemble", Double.NaN, size.unknowns() + " unknowns");
            // A bad formula must not surface only after hours of earlier steps.
            checkLoads(1);
            whole = WholeSpace.of(
                    setup.model(),
                    setup.supports(),
                    parts.linear().assemble(setup.stiffness(), setup.options().linear(), workers));
            assemblyNanos += System.nanoTime() - started;
        }
        return whole;
    }

    private Increment increment(NodeSpace space, ConvergenceLog log) {
        if (patches == null || !patches.worksOn(space, setup.stability())) {
            patches = new PatchSolver(setup.stiffness(), setup.stability(), space, workers);
        }
        return new Increment(setup, space, walls, patches, parts.limits(), log, monitor::warning);
    }

    private ConvergenceLog log(double time) {
        return new ConvergenceLog(
                monitor, setup.model().problem().times(), time, setup.options().tolerance(), method);
    }

    private void account(ConvergenceLog log, long started) {
        method = log.method();
        whole().system().warnings().forEach(monitor::warning);
        denseRoutines = whole().system().denseRoutines();
        solves += log.iterations();
        solveNanos += System.nanoTime() - started;
    }

    private Result uncommitted() {
        if (attempted == null) {
            throw new IllegalStateException("There is no attempt since the committed step.");
        }
        return attempted;
    }

    private Result current() {
        Result result = attempted == null ? committed : attempted;
        if (result == null) {
            throw new IllegalStateException("No step has been solved.");
        }
        return result;
    }

    private Step.Builder onFractures(Result result) {
        FaceHistory[] history = result.state.history();
        Step.Builder step = Step.builder(setup.model().split(), result.state.time())
                .convergence(result.residuals, result.linearIterations, result.parts)
                .fractures(result.state.faces(), setup.model().fractureGroups())
                .shearModuli(setup.model().shearModuli())
                .faceField(
                        FaceHistory.ACCUMULATED_SLIP,
                        Arrays.stream(history)
                                .mapToDouble(FaceHistory::accumulatedSlip)
                                .toArray());
        List<String> fields = setup.laws().fields();
        IntStream.range(0, fields.size())
                .forEach(k -> step.faceField(
                        fields.get(k),
                        Arrays.stream(history)
                                .mapToDouble(face -> face.fields()[k])
                                .toArray()));
        return result.margins.addTo(step);
    }

    private Solution.Builder describe() {
        DiscreteModel model = setup.model();
        Solution.Builder solution = Solution.builder(parts.scheme().scheme(), model.split(), model.unknowns())
                .materials(model.problem())
                .fractures(model.fractureGroups())
                .linear(method)
                .durations(Duration.ofNanos(assemblyNanos), Duration.ofNanos(solveNanos));
        denseRoutines.ifPresent(solution::denseRoutines);
        model.mesh().warnings().forEach(solution::warning);
        monitor.warnings().forEach(solution::warning);
        return solution;
    }

    private static NoSolutionException failed(
            NoSolutionException.Reason reason, String message, Solution.Builder partial) {
        return new NoSolutionException(reason, message, partial.failure(message).build());
    }

    private record Result(
            SolvedState state,
            SlipMargins margins,
            List<Double> residuals,
            int linearIterations,
            int parts,
            boolean cut) {
        Result on(FractureSpace space) {
            return new Result(state.on(space), margins, residuals, linearIterations, parts, cut);
        }
    }
}
