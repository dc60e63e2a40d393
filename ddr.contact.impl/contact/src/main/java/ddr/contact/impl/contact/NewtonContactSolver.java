package ddr.contact.impl.contact;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.ClusterSolver;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FlowSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.contact.stepping.NewtonSimulation;
import ddr.contact.impl.contact.stepping.SolverParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Solves contact problems with one scheme and one linear solver. */
public final class NewtonContactSolver implements ContactSolver {
    /** The step that is being written, and the next. */
    private static final int STREAMED_STEPS = 2;

    private final SolverParts parts;
    private final Supplier<Optional<FlowSolver>> flow;
    private final Supplier<Optional<ClusterSolver>> cluster;

    /** Joins a scheme, a linear solver and fracture laws, the last by falling ranking. */
    public NewtonContactSolver(Discretisation scheme, LinearSolver linear, List<FractureLaw> laws) {
        this(new SolverParts(scheme, linear, () -> laws, IterationLimits.DEFAULT));
    }

    NewtonContactSolver(SolverParts parts) {
        this(parts, Optional::empty, Optional::empty);
    }

    NewtonContactSolver(
            SolverParts parts, Supplier<Optional<FlowSolver>> flow, Supplier<Optional<ClusterSolver>> cluster) {
        this.cluster = cluster;
        this.parts = parts;
        this.flow = flow;
    }

    /** Returns a solver that takes flow and probes too. */
    public NewtonContactSolver with(FlowSolver solver) {
        return new NewtonContactSolver(parts, () -> Optional.of(solver), cluster);
    }

    /** Returns a solver that takes ranks too. */
    public NewtonContactSolver with(ClusterSolver solver) {
        return new NewtonContactSolver(parts, flow, () -> Optional.of(solver));
    }

    @Override
    public String scheme() {
        return parts.scheme().scheme();
    }

    @Override
    public int order() {
        return parts.scheme().order();
    }

    @Override
    public ContactSolver forRefinement(Mesh mesh, IntPredicate singular) {
        return new NewtonContactSolver(
                new SolverParts(
                        parts.scheme().forRefinement(mesh, singular), parts.linear(), parts.laws(), parts.limits()),
                flow,
                cluster);
    }

    @Override
    public ProblemSize check(Problem problem, SolveOptions options, Monitor monitor) {
        if (needsFlowSolver(problem)) {
            return flowSolver().check(this, problem, options, monitor);
        }
        try (NewtonSimulation simulation = new NewtonSimulation(
                partsFor(options),
                problem,
                options,
                Math.min(STREAMED_STEPS, problem.times().size()),
                monitor)) {
            simulation.checkLoads(0);
            return simulation.size();
        }
    }

    @Override
    public Simulation open(Problem problem, SolveOptions options, Monitor monitor) {
        return open(problem, options, Math.min(STREAMED_STEPS, problem.times().size()), monitor);
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options, Monitor monitor) {
        List<Step> steps = new ArrayList<>();
        try (Simulation simulation = open(problem, options, problem.times().size(), monitor)) {
            for (double time : problem.times()) {
                simulation.attempt(time);
                simulation.commit();
                steps.add(simulation.step());
            }
            return simulation.outline().withSteps(steps);
        } catch (NoSolutionException failure) {
            throw new NoSolutionException(
                    failure.reason(),
                    String.valueOf(failure.getMessage()),
                    failure.partial().withSteps(steps));
        }
    }

    private Simulation open(Problem problem, SolveOptions options, int stepsHeld, Monitor monitor) {
        if (needsFlowSolver(problem)) {
            return flowSolver().open(this, problem, options, monitor);
        }
        monitor.progress("assemble", Double.NaN, "");
        return new NewtonSimulation(partsFor(options), problem, options, stepsHeld, monitor);
    }

    private SolverParts partsFor(SolveOptions options) {
        return options.ranks() == 0
                ? parts
                : new SolverParts(
                        parts.scheme(),
                        cluster.get()
                                .orElseThrow(() -> new InputException(
                                        "No bundle solves on ranks; start ddr.contact.impl.petsc, or ask for none."))
                                .onRanks(options.ranks()),
                        parts.laws(),
                        parts.limits());
    }

    private static boolean needsFlowSolver(Problem problem) {
        return problem.flow().isPresent() || !problem.probes().isEmpty();
    }

    private FlowSolver flowSolver() {
        return flow.get()
                .orElseThrow(
                        () -> new InputException("No bundle computes flow and probes; start ddr.contact.impl.flow."));
    }
}
