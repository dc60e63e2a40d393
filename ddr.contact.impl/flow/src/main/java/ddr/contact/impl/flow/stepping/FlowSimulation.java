package ddr.contact.impl.flow.stepping;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Instability;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.text.Numerals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Flow and contact, solved together one time after another. Contact commits each sub-step, so an attempt that is not committed is undone
 * by restoring the step before.
 */
public final class FlowSimulation implements Simulation {
    private final Simulation contact;
    private final Workers workers;
    private final WarningLog monitor;
    private FlowModel model;
    private Mechanics mechanics;
    private Substeps substeps;
    private @Nullable Outcome committed;
    private @Nullable Outcome attempted;
    /** Whether contact has gone on from the committed step. */
    private boolean ahead;

    private Duration solveTime = Duration.ZERO;

    /** A step without its rock, and the state behind it. */
    private record Outcome(Step step, Substeps.Reached reached) {}

    /** Takes over a simulation of the {@link SolidProblem}. */
    public FlowSimulation(FlowModel model, Simulation contact, int threads, WarningLog monitor) {
        this.model = model;
        this.contact = contact;
        this.monitor = monitor;
        workers = new Workers(threads, monitor);
        mechanics = new Mechanics(model, contact);
        try {
            substeps = new Substeps(model, mechanics, workers, monitor);
        } catch (RuntimeException | Error failure) {
            workers.close();
            throw failure;
        }
    }

    @Override
    public Solution outline() {
        return describe().build();
    }

    @Override
    public Step attempt(double time, Pressures pressures) {
        requireNone(pressures);
        if (!Double.isFinite(time) || time < (committed == null ? 0 : committed.step.time())) {
            throw new InputException(
                    "The time is " + time + "; give a finite one that is not before 0 or the committed step.");
        }
        long started = System.nanoTime();
        Duration assembled = contact.outline().assemblyTime();
        rollBack();
        rewind();
        mechanics.resetCounts();
        ahead = true;
        try {
            Substeps.Reached reached = substeps.advance(committed == null ? substeps.start() : committed.reached, time);
            Step.Builder step = mechanics.withCounts(mechanics.committedStep().toBuilder(), reached.substeps());
            attempted =
                    new Outcome(results(reached).addTo(step, mechanics.solves()).build(), reached);
            return attempted.step;
        } catch (CouplingFailure failure) {
            throw failed(
                    NoSolutionException.Reason.NO_CONVERGENCE,
                    "No convergence of the flow on the way to t = " + Numerals.brief(time, 6)
                            + ", even in smaller steps. " + failure.getMessage(),
                    time,
                    Optional.empty());
        } catch (NoSolutionException failure) {
            throw failed(
                    failure.reason(),
                    String.valueOf(failure.getMessage()),
                    time,
                    failure.partial().instability());
        } finally {
            solveTime = solveTime
                    .plusNanos(System.nanoTime() - started)
                    .minus(contact.outline().assemblyTime().minus(assembled));
        }
    }

    @Override
    public void suggest(List<FaceResult> faces) {
        // The first sub-step is too short for a guess at the last to help.
    }

    @Override
    public Step step() {
        Outcome outcome = current();
        Step whole = contact.step();
        Step.Builder step = whole.toBuilder()
                .convergence(outcome.step.residuals(), outcome.step.linearIterations(), outcome.step.substeps());
        whole.displacementField()
                .ifPresent(field -> step.reconstruction(field, whole.jumpField().orElseThrow()));
        return results(outcome.reached)
                .addTo(step, outcome.step.flow().orElseThrow().couplingIterations())
                .build();
    }

    @Override
    public double[] volumeStrains() {
        current();
        return contact.volumeStrains();
    }

    /** Returns the whole pressure at a point of a cell, in the same step as {@link #step}. */
    public double pressureInCell(int cell, Vector3 at) {
        return results(current().reached).inCell(cell, at);
    }

    /** The same at a point of a fracture face. */
    public double pressureOnFracture(int index, Vector3 at) {
        return model.nodes.fractures.get(index).conducts()
                ? model.nodes.pressureOnFracture(
                        index, at, current().reached.state().changes())
                : current().step.faces().get(index).fluidPressure();
    }

    @Override
    public PiecewisePolynomial response(List<Vector3> tractions, List<Vector3> jumps) {
        throw new UnsupportedOperationException("The response to further loads does not cover flow.");
    }

    @Override
    public void commit() {
        Outcome outcome = attempted;
        if (outcome == null) {
            throw new IllegalStateException("There is no attempt to commit.");
        }
        results(outcome.reached).warn(outcome.step.faces(), monitor);
        committed = outcome;
        attempted = null;
        ahead = false;
    }

    @Override
    public void rollBack() {
        attempted = null;
    }

    @Override
    public void restart(Problem problem) {
        if (problem.flow().isEmpty()) {
            throw new InputException(
                    "This simulation has a flow, and the problem has none. Open a new simulation for it.");
        }
        monitor.clear();
        FlowModel next = new FlowModel(problem, monitor);
        contact.restart(SolidProblem.of(next));
        substeps.close();
        model = next;
        mechanics = new Mechanics(model, contact);
        substeps = new Substeps(model, mechanics, workers, monitor);
        committed = null;
        attempted = null;
        ahead = false;
    }

    @Override
    public void restore(Step step, Pressures pressures) {
        requireNone(pressures);
        Optional<FlowState> state = step.flow()
                .map(flow -> FlowState.unpack(step.flowState()))
                .filter(known -> known.changes().length == model.nodes.count());
        FlowState known = state.orElseThrow(() ->
                new InputException("The step has no flow, or that of another problem. Take one of the same problem."));
        committed =
                new Outcome(step, new Substeps.Reached(known, mechanics.restore(step, known.loads()), step.substeps()));
        attempted = null;
        ahead = false;
    }

    @Override
    public void close() {
        try (contact;
                workers) {
            substeps.close();
        }
    }

    private void rewind() {
        if (ahead && attempted == null) {
            if (committed == null) {
                contact.restart(SolidProblem.of(model));
            } else {
                mechanics.restore(committed.step, committed.reached.state().loads());
            }
            ahead = false;
        }
    }

    private Outcome current() {
        rewind();
        Outcome outcome = attempted == null ? committed : attempted;
        if (outcome == null) {
            throw new IllegalStateException("No step has been solved.");
        }
        return outcome;
    }

    private FlowResults results(Substeps.Reached reached) {
        return new FlowResults(model, reached.state(), reached.deformation());
    }

    private NoSolutionException failed(
            NoSolutionException.Reason reason, String message, double time, Optional<Instability> instability) {
        Solution.Builder partial = describe().failure(message).failedStep(mechanics.failedAt(time));
        instability.ifPresent(partial::instability);
        return new NoSolutionException(reason, message, partial.build());
    }

    private Solution.Builder describe() {
        Solution solid = contact.outline();
        Solution.Builder solution = Solution.builder(solid.scheme(), solid.split(), solid.unknowns())
                .materials(model.problem)
                .fractures(solid.fractures())
                .linear(solid.linear())
                .durations(solid.assemblyTime(), solveTime);
        solid.denseRoutines().ifPresent(solution::denseRoutines);
        solid.warnings().forEach(solution::warning);
        monitor.warnings().forEach(solution::warning);
        return solution;
    }

    private static void requireNone(Pressures pressures) {
        if (pressures.cellCount() + pressures.faceCount() > 0) {
            throw new InputException("This problem computes its pressures, so it takes no others.");
        }
    }
}
