package ddr.contact.impl.flow.stepping;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.linear.scalar.ScalarSystem;
import ddr.contact.impl.text.Numerals;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the flow, and with it contact, from one reported time to the next in sub-steps of its own choice. */
final class Substeps implements AutoCloseable {
    /** The least sub-step that the error may ask for, as a share of the interval; failures may cut that by a further share. */
    private static final double LEAST = 1.0 / 200;

    private static final double LEAST_AFTER_FAILURES = 1.0 / 16;
    private static final double USUAL_TOLERANCE = 1e-3;
    /** A sub-step is rejected from this multiple of its tolerance. */
    private static final double REJECTED = 2;

    private static final int MOST_ITERATIONS = 100;
    /** The error of a linear solve, beside what the coupling may leave. */
    private static final double LINEAR_SHARE = 1e-3;

    private static final double LINEAR_REDUCTION = 1e-4;
    /** Changes below this share of the initial pressure are noise, in a model at rest. */
    private static final double NOISE = 1e-6;

    private final FlowModel model;
    private final Mechanics mechanics;
    private final Monitor monitor;
    private final Joints joints;
    private final ScalarSystem system;

    /** The end of a sub-step, and how many have led there since the reported time before. */
    record Reached(FlowState state, Deformation deformation, int substeps) {
        Reached planning(Pace pace) {
            return new Reached(state.with(pace), deformation, substeps);
        }
    }

    Substeps(FlowModel model, Mechanics mechanics, Workers workers, Monitor monitor) {
        this.model = model;
        this.mechanics = mechanics;
        this.monitor = monitor;
        joints = new Joints(model);
        system = new ScalarSystem(model.network.links(), model.held, workers);
    }

    /** Solves and commits the drained state at t = 0, from which contents count. */
    Reached start() {
        double[] none = new double[model.nodes.count()];
        Deformation deformation = mechanics.attempt(0, model.loads(none), 0);
        mechanics.commit();
        double[] contents = new Contents(model).of(none, deformation);
        double[] noise = IntStream.range(0, contents.length)
                .mapToDouble(node -> NOISE * model.nodes.initialPressure(node))
                .toArray();
        double[] totals = new double[model.wells.size() + 1];
        return new Reached(
                new FlowState(
                        0,
                        none,
                        deformation.loads(),
                        contents,
                        none,
                        new OpeningModel(joints, deformation, deformation.faces()).apertures(index -> 0),
                        totals,
                        totals,
                        Arrays.stream(contents).sum(),
                        new Pace(
                                0,
                                0,
                                NodeValues.largest(noise),
                                NodeValues.norm(noise),
                                true,
                                new double[0],
                                List.of())),
                deformation,
                0);
    }

    /** Commits contact at every sub-step if the coupling is full, and otherwise at the end alone. */
    Reached advance(Reached from, double end) throws CouplingFailure {
        double interval = end - from.state.time();
        double least = least(interval);
        Pace pace = from.state.pace();
        Reached reached = new Reached(
                pace.next() < least / 4 ? from.state.with(pace.restarted(least)) : from.state, from.deformation, 0);
        while (reached.state.time() < end) {
            reached = next(reached, end, interval);
        }
        if (model.flow.isOneWay() && interval > 0) {
            mechanics.attempt(end, reached.state.loads(), 0);
            mechanics.commit();
        }
        return reached;
    }

    @Override
    public void close() {
        system.close();
    }

    /** Tries one sub-step. If that is rejected, it returns the same time with a shorter one planned. */
    private Reached next(Reached from, double end, double interval) throws CouplingFailure {
        FlowState start = from.state;
        Pace pace = start.pace();
        double least = least(interval);
        double parts = Math.ceil((end - start.time()) / pace.next() - 1e-6);
        Bdf2 step = Bdf2.of(start.time(), parts <= 1 ? end : start.time() + (end - start.time()) / parts, pace.last());
        double length = step.to() - step.from();
        if (length <= 0) {
            throw new InputException("The time " + end
                    + " is too near the one before to put sub-steps between them. Remove one of the two.");
        }
        Reached solved;
        try {
            solved = solve(start, step, interval, step.to() == end);
        } catch (CouplingFailure | NoSolutionException failure) {
            mechanics.simulation.rollBack();
            if (length <= LEAST_AFTER_FAILURES * least * (1 + 1e-6) || model.flow.isOneWay()) {
                throw failure;
            }
            return from.planning(pace.planning(length / 4));
        }
        double[] pressures = model.loads(solved.state.changes());
        double error = pace.error(step, pressures) / model.flow.stepTolerance();
        double planned =
                Double.isNaN(error) ? Math.max(length, least) : Math.max(least, 0.9 * length / Math.cbrt(error));
        if (error > REJECTED) {
            mechanics.simulation.rollBack();
            return from.planning(length <= least * (1 + 1e-6) ? pace.restarted(length) : pace.planning(planned));
        }
        if (!model.flow.isOneWay()) {
            mechanics.commit();
        }
        return new Reached(
                solved.state.with(solved.state.pace().after(step, pressures, Math.min(2 * length, planned))),
                solved.deformation,
                from.substeps + 1);
    }

    private Reached solve(FlowState start, Bdf2 step, double interval, boolean reported) throws CouplingFailure {
        FlowEquations equations = new FlowEquations(model, joints, system, start, step, interval);
        double tolerance = model.flow.tolerance();
        double[] guess = start.pace().extrapolated(step.to(), start.loads());
        double scale = start.pace().largest();
        if (model.flow.isOneWay()) {
            report(step.to(), "");
            equations.solve(
                    Deformation.none(guess), List.of(), LINEAR_SHARE * tolerance * scale, LINEAR_SHARE * tolerance);
            Deformation loaded = Deformation.none(equations.loads());
            return new Reached(equations.state(loaded), loaded, 0);
        }
        double[] first = guess;
        Anderson anderson = new Anderson();
        ContactEffort effort = new ContactEffort(tolerance, start.pace().brisk());
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            report(step.to(), ", coupling " + iteration);

            Deformation deformation = mechanics.attempt(step.to(), guess, effort.nextReduction());
            equations.solve(
                    deformation, mechanics.committedStep().faces(), LINEAR_SHARE * tolerance * scale, LINEAR_REDUCTION);
            double[] result = equations.loads();
            scale = Math.max(start.pace().largest(), NodeValues.largest(result));
            double misfit = NodeValues.largest(NodeValues.minus(result, guess));
            if (misfit < 0.1 * NodeValues.largest(NodeValues.minus(result, first))
                    && start.pace().error(step, result) > 2 * REJECTED * model.flow.stepTolerance()) {
                // The sub-step will be rejected, however the iterations end.
                return new Reached(equations.state(deformation), deformation, 0);
            }
            // A misfit that is small beside the pressure at a well can still be a large volume, far from it.
            if (misfit <= tolerance * scale
                    && effort.mayEnd()
                    && (!reported
                            || misfit <= LINEAR_SHARE * tolerance * scale
                            || equations.imbalance(deformation) <= tolerance / 2)) {
                return new Reached(
                        equations.state(deformation).with(start.pace().learning(iteration <= ContactEffort.BRISK)),
                        deformation,
                        0);
            }
            anderson = effort.turnsExact(iteration) ? new Anderson() : anderson;
            guess = anderson.next(guess, result);
        }
        throw new CouplingFailure(advice());
    }

    /** It shrinks with a tighter tolerance, or every sub-step would restart and the method fall to first order. */
    private double least(double interval) {
        return LEAST * interval * Math.min(1, Math.cbrt(model.flow.stepTolerance() / USUAL_TOLERANCE));
    }

    private String advice() {
        return mechanics.committedStep().faces().stream()
                                .anyMatch(face -> face.state().isOpen())
                        || model.nodes.rock.count() == 0
                ? "A viscous fluid that forces a fracture open does that. Try a larger aperture, a given transmissivity or a lower rate; fractures do not grow here."
                : "Rock that stores no fluid does that, if it cannot drain or swell. Give it a storage, and use the scheme ddr, which does not lock.";
    }

    private void report(double time, String detail) {
        monitor.checkCancelled();
        List<Double> times = model.problem.times();
        int place = Collections.binarySearch(times, time);
        int next = Math.min(times.size() - 1, place >= 0 ? place : -place - 1);
        double before = next == 0 ? 0 : times.get(next - 1);
        monitor.progress(
                "solve",
                (next + (time - before) / (times.get(next) - before)) / times.size(),
                "t = " + Numerals.brief(time, 6) + detail);
    }
}
