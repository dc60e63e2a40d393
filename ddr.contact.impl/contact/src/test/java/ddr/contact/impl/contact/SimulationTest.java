package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.api.solver.StepFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulationTest {
    private static final Mesh MESH = Models.crossed().build();
    private static final double[] TIMES = {1, 2, 3, 4, 5, 6};
    private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withThreads(1);

    /** Shears to and fro under pressures that rise. */
    private static Problem cycled(double friction, double pressure) {
        return Problem.on(MESH)
                .times(TIMES)
                .material(Models.rock()
                        .porePressureChange((x, y, z, t) -> pressure * t)
                        .build())
                .fracture(Fracture.on(MESH.surface("fault"))
                        .property("friction", friction)
                        .fluidPressure((x, y, z, t) -> pressure * t * x)
                        .build())
                .boundary(Models.moved(MESH, "bottom", 0, 0, 0))
                .boundary(Boundary.on(MESH.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(4e-3 * Math.sin(t), 1e-3, -1e-3))
                        .build())
                .build();
    }

    private static Simulation open(Scheme scheme, Problem problem) {
        return scheme.solver().open(problem, OPTIONS, Monitor.NONE);
    }

    private static void assertSame(Step expected, Step actual) {
        assertTrue(expected.fractures().get("fault").mean("accumulated_slip") > 1e-5);
        for (int face = 0; face < expected.faces().size(); face++) {
            Models.assertNear(
                    expected.faces().get(face).jump(), actual.faces().get(face).jump(), 1e-10);
            Models.assertNear(
                    expected.faces().get(face).traction(),
                    actual.faces().get(face).traction(),
                    1);
            assertEquals(
                    expected.faceField("accumulated_slip", face), actual.faceField("accumulated_slip", face), 1e-10);
        }
        for (int cell = 0; cell < MESH.cellCount(); cell++) {
            assertEquals(expected.stress(cell).xz(), actual.stress(cell).xz(), 1);
            assertEquals(expected.stress(cell).zz(), actual.stress(cell).zz(), 1);
        }
        Models.assertNear(expected.reactions().get("top"), actual.reactions().get("top"), 1);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void attemptsThatAreNotCommittedLeaveNoTrace(Scheme scheme) {
        Problem problem = cycled(0.4, 1e5);
        try (Simulation simulation = open(scheme, problem)) {
            for (Step expected : scheme.solve(problem, OPTIONS).steps()) {
                simulation.attempt(expected.time() + 2);
                simulation.rollBack();
                simulation.attempt(
                        expected.time(),
                        Pressures.NONE.withFaces(DoubleStream.generate(() -> 2e7)
                                .limit(expected.faces().size())
                                .toArray()));
                assertFalse(simulation.attempt(expected.time()).hasRock());
                simulation.commit();
                simulation.attempt(expected.time() + 1);
                simulation.rollBack();
                assertSame(expected, simulation.step());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void givenPressuresActAsTheProblemsOwn(Scheme scheme) {
        try (Simulation simulation = open(scheme, cycled(0.4, 0))) {
            for (Step expected : scheme.solve(cycled(0.4, 1e5), OPTIONS).steps()) {
                double[] cells = new double[MESH.cellCount()];
                Arrays.fill(cells, 1e5 * expected.time());
                simulation.attempt(
                        expected.time(),
                        Pressures.NONE
                                .withCells(cells)
                                .withFaces(expected.faces().stream()
                                        .mapToDouble(FaceResult::fluidPressure)
                                        .toArray()));
                assertSame(expected, simulation.step());
                Stress stress = expected.stress(0);
                double bulk = Models.YOUNG / (3 - 6 * Models.POISSON);
                assertEquals(
                        ((stress.xx() + stress.yy() + stress.zz()) / 3 + cells[0]) / bulk,
                        simulation.volumeStrains()[0],
                        1e-10);
                simulation.commit();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aRestartForgetsThePast(Scheme scheme) {
        try (Simulation simulation = open(scheme, cycled(0.1, 3e5))) {
            simulation.attempt(2);
            simulation.commit();
            simulation.restart(cycled(0.4, 1e5));
            for (Step expected : scheme.solve(cycled(0.4, 1e5), OPTIONS).steps()) {
                simulation.attempt(expected.time());
                simulation.commit();
                assertSame(expected, simulation.step());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(LinearMethod.class)
    void aRestoredStepLeadsOnAsTheFirstRunDid(LinearMethod method) {
        List<Step> steps = Scheme.DDR.solve(cycled(0.4, 1e5), OPTIONS).steps();
        try (Simulation simulation =
                Scheme.DDR.solver().open(cycled(0.4, 1e5), OPTIONS.withLinear(method), Monitor.NONE)) {
            simulation.restore(steps.get(2), Pressures.NONE);
            assertSame(steps.get(2), simulation.step());
            simulation.attempt(TIMES[3]);
            assertSame(steps.get(3), simulation.step());
        }
    }

    @Test
    void stepsInAFileComeBackWholeAndOneCutShortIsDropped(@TempDir Path folder) throws IOException {
        Solution solution = Scheme.BUBBLE.solve(cycled(0.4, 1e5), OPTIONS);
        Path path = folder.resolve("steps");
        try (StepFile file = new StepFile(path, solution)) {
            for (Step step : solution.steps()) {
                file.append(step, step.time() != 1);
            }
        }
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.truncate(channel.size() - 1);
        }
        try (StepFile file = new StepFile(path, solution)) {
            List<Step> stored = solution.withSteps(file.steps()).steps();
            assertEquals(TIMES.length - 1, stored.size());
            assertThrows(IllegalStateException.class, () -> stored.get(0).stress(0));
            assertSame(solution.steps().get(4), stored.get(4));
            assertEquals(solution.steps().get(3).faces(), stored.get(3).faces());
            assertEquals(solution.steps().get(3).residuals(), stored.get(3).residuals());
            assertEquals(3, stored.indexOf(stored.get(3)));
        }
    }

    @Test
    void whatDoesNotFitIsRefused() {
        try (Simulation simulation = open(Scheme.BUBBLE, cycled(0.4, 0))) {
            assertThrows(IllegalStateException.class, simulation::commit);
            assertThrows(InputException.class, () -> simulation.attempt(1, Pressures.NONE.withCells(new double[3])));
            simulation.attempt(1);
            simulation.commit();
            assertThrows(InputException.class, () -> simulation.attempt(0.5));
            for (Problem.Builder other : List.of(
                    Models.sheared(Models.crossed().build(), FrictionLaw.frictionless()),
                    Models.sheared(MESH, FrictionLaw.frictionless()).boundary(Models.rollers(MESH, "left")),
                    Problem.on(MESH).material(Models.rock().build()),
                    Problem.on(MESH)
                            .material(Material.youngPoisson(1, 0).build())
                            .fracture(Models.fault(MESH, FrictionLaw.frictionless())))) {
                assertThrows(InputException.class, () -> simulation.restart(other.build()));
            }
            assertEquals(1, simulation.step().time());
        }
    }
}
