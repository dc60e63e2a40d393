package ddr.contact.impl.contact.stepping;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceLinearisation;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.PrescribedValues;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import ddr.contact.impl.contact.newton.Equations;
import ddr.contact.impl.contact.newton.Newton;
import ddr.contact.impl.contact.newton.Relaxation;
import ddr.contact.impl.contact.newton.Residual;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the rock through the load steps, cutting those that fail. */
public final class LoadPath {
    private final Setup setup;
    private final Workers workers;
    private final IterationLimits effort;
    private final Equations equations;
    private final Newton newton;
    private final Relaxation relaxation;

    /** The faces as the last solved step left them; none before the first. */
    private TrialTraction[] solved = new TrialTraction[0];

    private final BitSet open = new BitSet();
    private int parts;

    public LoadPath(Setup setup, LinearSystem system, Workers workers, IterationLimits effort) {
        this.setup = setup;
        this.workers = workers;
        this.effort = effort;
        DiscreteModel model = setup.model();
        List<ContactFace> faces = IntStream.range(0, model.split().fractureFaceCount())
                .mapToObj(index -> ContactFace.of(model, setup.stability(), index))
                .toList();
        equations = new Equations(
                model,
                setup.supports(),
                faces,
                system,
                setup.loading(model.problem().times().get(0), workers));
        newton = new Newton(equations, setup.options(), setup.stiffness().incompressibility());
        relaxation = new Relaxation(equations, newton, setup.stability());
    }

    public LinearMethod method() {
        return newton.method();
    }

    /** Solves the next step, which is number {@code index}. */
    public Step solve(int index, Monitor monitor) throws Failure {
        List<Double> times = setup.model().problem().times();
        ConvergenceLog history =
                new ConvergenceLog(monitor, index, times.size(), setup.options().tolerance());
        double reached = 0;
        double stride = 1;
        int cuts = 0;
        parts = 0;
        while (reached < 1) {
            double goal = Math.min(1, reached + stride);
            if (attempt(loading(index, goal), history)) {
                reached = goal;
            } else if (cuts++ < effort.cuts()) {
                stride /= 2;
            } else {
                throw new Failure(
                        NoSolutionException.Reason.NO_CONVERGENCE,
                        "No convergence at t = " + Phrases.number(times.get(index))
                                + " after " + history.iterations()
                                + " Newton iterations, even in smaller steps. Try the direct linear method, a looser"
                                + " tolerance, or more load steps.");
            }
        }
        if (parts > 1) {
            monitor.warning("The step to t = " + Phrases.number(times.get(index)) + " converged only in " + parts
                    + " parts. Friction remembers the path, so the result is that of the smaller steps.");
        }
        return new StepResults(setup, equations, workers, monitor)
                .collect()
                .convergence(history.residuals(), history.linearIterations(), parts)
                .build();
    }

    /** The loading a share of the way to a step. The first has no time before it, so its loads grow from zero instead. */
    private StepLoads loading(int index, double share) {
        List<Double> times = setup.model().problem().times();
        if (index == 0) {
            StepLoads first = equations.loading();
            return new StepLoads(first.time(), first.conditions(), first.load(), share);
        }
        return setup.loading(times.get(index) - (1 - share) * (times.get(index) - times.get(index - 1)), workers);
    }

    private boolean attempt(StepLoads loading, ConvergenceLog history) throws Failure {
        double[] start = equations.displacement();
        equations.begin(loading, open);
        newton.forget();
        FaceLinearisation[] stuck = sticking(loading.conditions());
        Relaxation.Attempt attempt =
                newton.solve(slipping(stuck, loading.conditions()), stuck, effort.newton(), history)
                        ? Relaxation.Attempt.SOLVED
                        : relaxation.solve(effort.relaxation(), history);
        if (attempt.runaway().isPresent()) {
            throw new Failure(
                    NoSolutionException.Reason.NO_EQUILIBRIUM,
                    "No equilibrium at t = " + Phrases.number(loading.time()) + ": "
                            + attempt.runaway().get());
        }
        if (!attempt.solved()) {
            equations.restore(start);
            return false;
        }
        Residual residual = equations.residual();
        solved = residual.trials();
        for (int face = 0; face < solved.length; face++) {
            open.set(face, solved[face].pressure() < -residual.doubt());
        }
        parts++;
        return true;
    }

    /** The elastic guess: open faces stay open, and whatever can stick does. */
    private FaceLinearisation[] sticking(PrescribedValues conditions) {
        FaceLinearisation[] modes = new FaceLinearisation[equations.faces().size()];
        for (int face = 0; face < modes.length; face++) {
            boolean closed = !open.get(face);
            boolean resists = cohesion(face, conditions) > 0
                    || (closed && conditions.strength(face).friction() > 0);
            modes[face] = new FaceLinearisation(closed, resists, Vector3.ZERO, 0, 0, 0);
        }
        return modes;
    }

    /** The guess for a load that keeps its course: faces that slipped go on, but for the walls of loose blocks. */
    private FaceLinearisation[] slipping(FaceLinearisation[] sticking, PrescribedValues conditions) {
        FaceLinearisation[] modes = sticking.clone();
        for (int face = 0; face < solved.length; face++) {
            TrialTraction last = solved[face];
            if (!equations.faces().get(face).loose() && last.bound() > 0 && !last.sticks()) {
                double friction = conditions.strength(face).friction();
                modes[face] = FaceLinearisation.of(
                        new TrialTraction(last.pressure(), last.shear(), cohesion(face, conditions), friction),
                        FaceLinearisation.LOCKED);
            }
        }
        return modes;
    }

    private double cohesion(int face, PrescribedValues conditions) {
        ShearStrength strength = conditions.strength(face);
        return open.get(face) ? strength.whenOpen() : strength.cohesion();
    }

    /** A step has no solution that could be found. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final NoSolutionException.Reason reason;

        Failure(NoSolutionException.Reason reason, String message) {
            super(message);
            this.reason = reason;
        }

        public NoSolutionException.Reason reason() {
            return reason;
        }
    }
}
