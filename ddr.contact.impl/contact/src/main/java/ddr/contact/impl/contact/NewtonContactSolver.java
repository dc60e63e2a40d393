package ddr.contact.impl.contact;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.contact.stepping.LoadPath;
import ddr.contact.impl.contact.stepping.Setup;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Solves contact problems with one scheme and one linear solver. */
public final class NewtonContactSolver implements ContactSolver {
    private static final double GIGABYTE = 1 << 30;

    private final Discretisation scheme;
    private final LinearSolver linear;
    private final IterationLimits effort;

    /** Joins a scheme and a linear solver. */
    public NewtonContactSolver(Discretisation scheme, LinearSolver linear) {
        this(scheme, linear, IterationLimits.DEFAULT);
    }

    NewtonContactSolver(Discretisation scheme, LinearSolver linear, IterationLimits effort) {
        this.scheme = scheme;
        this.linear = linear;
        this.effort = effort;
    }

    @Override
    public String scheme() {
        return scheme.scheme();
    }

    @Override
    public int order() {
        return scheme.order();
    }

    @Override
    public ProblemSize check(Problem problem, SolveOptions options, Monitor monitor) {
        Setup setup = Setup.of(problem, scheme, options, monitor);
        try (Workers workers = new Workers(options.threads(), monitor)) {
            setup.checkLoads(problem.times(), workers);
        }
        return admit(setup, start(setup), monitor);
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options, Monitor monitor) {
        long started = System.nanoTime();
        monitor.progress("assemble", Double.NaN, "");
        Setup setup = Setup.of(problem, scheme, options, monitor);
        Solution.Builder solution = start(setup);
        Monitor recorder = new Recorder(monitor, solution);
        ProblemSize size = admit(setup, solution, recorder);
        monitor.progress("assemble", Double.NaN, size.unknowns() + " unknowns");
        try (Workers workers = new Workers(options.threads(), monitor)) {
            // A bad formula must not surface only after hours of earlier steps.
            setup.checkLoads(problem.times().subList(1, problem.times().size()), workers);
            try (LinearSystem system = linear.assemble(setup.stiffness(), options.linear(), workers)) {
                return follow(new LoadPath(setup, system, workers, effort), problem, solution, recorder, started);
            }
        }
    }

    private static Solution follow(
            LoadPath path, Problem problem, Solution.Builder solution, Monitor monitor, long started) {
        long assembled = System.nanoTime();
        LoadPath.Failure failure = null;
        try {
            for (int index = 0; index < problem.times().size(); index++) {
                solution.step(path.solve(index, monitor));
            }
        } catch (LoadPath.Failure e) {
            failure = e;
        }
        solution.linear(path.method())
                .durations(Duration.ofNanos(assembled - started), Duration.ofNanos(System.nanoTime() - assembled));
        if (failure != null) {
            throw failed(failure.reason(), String.valueOf(failure.getMessage()), solution);
        }
        return solution.build();
    }

    private Solution.Builder start(Setup setup) {
        DiscreteModel model = setup.model();
        Solution.Builder solution = Solution.builder(scheme(), model.split(), model.unknowns())
                .materials(model.problem())
                .fractures(model.fractureGroups())
                .linear(setup.options().linear());
        model.mesh().warnings().forEach(solution::warning);
        return solution;
    }

    /** Refuses what is not worth assembling. */
    private ProblemSize admit(Setup setup, Solution.Builder solution, Monitor monitor) {
        Optional<String> unsupported = setup.stability().unsupportedBody();
        if (unsupported.isPresent()) {
            throw failed(NoSolutionException.Reason.NO_EQUILIBRIUM, unsupported.get(), solution);
        }
        setup.supports().warnings().forEach(monitor::warning);
        long bytes = setup.memory()
                + linear.memory(setup.stiffness(), setup.options().linear());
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
        return new ProblemSize(setup.model().unknowns(), setup.model().split().fractureFaceCount(), bytes);
    }

    private static NoSolutionException failed(
            NoSolutionException.Reason reason, String message, Solution.Builder solution) {
        return new NoSolutionException(
                reason, message, solution.failure(message).build());
    }

    /** Keeps each warning in the solution, and passes it on once. */
    private static final class Recorder extends ForwardingMonitor {
        private final Solution.Builder solution;
        private final Set<String> seen = new HashSet<>();

        Recorder(Monitor monitor, Solution.Builder solution) {
            super(monitor);
            this.solution = solution;
        }

        @Override
        public void warning(String message) {
            if (seen.add(message)) {
                solution.warning(message);
                super.warning(message);
            }
        }
    }
}
