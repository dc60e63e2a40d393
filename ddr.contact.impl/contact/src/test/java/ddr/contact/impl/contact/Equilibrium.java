package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.load.LoadSchedule;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.WholeSpace;
import ddr.contact.impl.contact.support.Stability;
import ddr.contact.impl.contact.support.Supports;
import ddr.contact.impl.linear.MultilevelSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves the linear elastic problem that has a step's jumps, and holds the tractions that it needs against those reported. Nothing of
 * Newton's method, its residual or its return mapping takes part.
 */
final class Equilibrium {
    private static final double TOLERANCE = 1e-5;

    private Equilibrium() {}

    static void check(Problem problem, Solution solution, Scheme scheme, LoadRule rule) {
        boolean keyed = solution.warnings().stream().anyMatch(text -> text.contains("Weak springs"));
        if (solution.steps().isEmpty() || solution.split().fractureFaceCount() == 0) {
            return;
        }
        DiscreteModel model = new DiscreteModel(problem, scheme.discretisation(), Monitor.NONE);
        Supports supports = new Supports(model);
        Stability stability = new Stability(model, supports);
        Stiffness stiffness = new Stiffness(model);
        LoadSchedule schedule = new LoadSchedule(model, supports, stiffness.condensation(), rule);
        try (Workers workers = new Workers(1, Monitor.NONE);
                LinearSystem system = new MultilevelSolver().assemble(stiffness, LinearMethod.DIRECT, workers)) {
            WholeSpace space = WholeSpace.of(model, supports, system);
            for (Step step : solution.steps()) {
                double[] forces = forcesUnder(step, space, schedule.at(step.time(), Pressures.NONE, workers));
                double stress = scale(problem, solution, step);
                for (int index = 0; index < step.faces().size(); index++) {
                    FaceResult face = step.faces().get(index);
                    Vector3 needed = Nodal.get(forces, space.node(index))
                            .times(1 / model.mesh().faceArea(model.split().fractureFace(index)))
                            .minus(face.normal().times(face.fluidPressure()));
                    double slack = keyed && stability.enclosedBlock(index).isPresent() ? 1e-2 : TOLERANCE;
                    assertEquals(
                            0,
                            needed.minus(face.traction()).norm(),
                            slack * stress,
                            "the rock is not in equilibrium with the tractions");
                }
            }
        }
    }

    private static double[] forcesUnder(Step step, WholeSpace space, StepLoads loads) {
        double[] x = new double[3 * space.nodeCount()];
        double[] none = new double[9];
        List<NodeCondition> held = new ArrayList<>(space.supports());
        for (int face = 0; face < step.faces().size(); face++) {
            Nodal.set(x, space.node(face), step.faces().get(face).jump());
            held.add(new NodeCondition(space.node(face), none, none, none));
        }
        space.load(loads, x);
        double[] change = new double[x.length];
        space.system().solve(held, space.unbalanced(loads, x), change, 1e-12);
        Arrays.setAll(x, i -> x[i] + change[i]);
        return space.unbalanced(loads, x);
    }

    /** A block that moves rigidly has no stress, but rounding leaves some. */
    private static double scale(Problem problem, Solution solution, Step step) {
        double stress = IntStream.range(0, problem.mesh().cellCount())
                .mapToDouble(cell -> step.stress(cell).vonMises())
                .max()
                .orElseThrow();
        double traction = step.faces().stream()
                .mapToDouble(face -> face.traction().norm() + Math.abs(face.fluidPressure()))
                .max()
                .orElseThrow();
        double length = IntStream.range(0, solution.split().vertexCount())
                .mapToDouble(vertex -> step.displacement(vertex).norm())
                .max()
                .orElseThrow();
        return Math.max(stress, traction)
                + 1e-4
                        * length
                        * problem.materials().get(0).shear()
                        / problem.mesh().cellDiameter(0);
    }
}
