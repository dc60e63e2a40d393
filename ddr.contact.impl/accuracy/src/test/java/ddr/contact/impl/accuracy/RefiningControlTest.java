package ddr.contact.impl.accuracy;

import static ddr.contact.impl.accuracy.Examples.IN_SITU;
import static ddr.contact.impl.accuracy.Examples.SOLVER;
import static ddr.contact.impl.accuracy.Examples.example;
import static ddr.contact.impl.accuracy.Examples.fault;
import static ddr.contact.impl.accuracy.Examples.jump;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.AccuracyControl;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RefiningControlTest {
    private static final AccuracyControl CONTROL = new RefiningControl();

    /** The crack's value is Sneddon's, and the others the limits of far finer meshes. */
    @ParameterizedTest
    @CsvSource({
        "penny-crack, 1.2732e-4, 0.003",
        "depleted-reservoir, 0.18095, 0.003",
        "inclined-fracture, 2.9893e-3, 0.03",
        "fracture-network, 1.7226e-5, 0.005"
    })
    void theErrorIsBelowWhatWasAskedAndNearItsEstimate(String example, double exact, double asked) {
        assertMeets(example(example), exact, asked);
    }

    /** The slip is that of a crack whose front has no singularity, by the reciprocal theorem, over the mesh's area. It stays when the pressure has gone again. */
    @Test
    void aFaultThatSlippedInPartIsRefinedForThatStep() {
        assertMeets(
                fault(
                        IN_SITU,
                        0.6,
                        (x, y, z, t) -> 30e6 + 20e6 * (2 - t) * Math.exp(-(x * x + y * y + z * z) / 2500),
                        1,
                        2),
                3.3706e-3,
                0.03);
    }

    @Test
    void aPeakOfPressureThatTheFacesMissIsFound() {
        Problem problem =
                fault(IN_SITU, 0.6, (x, y, z, t) -> 30e6 + 14e6 * Math.exp(-(x * x + y * y + z * z) / 144), 1);
        assertEquals(0, jump(SOLVER.solve(problem)));
        assertEquals(
                1.1033e-5,
                jump(CONTROL.solve(SOLVER, problem, SolveOptions.DEFAULT, 0.2, Monitor.NONE)),
                0.2 * 1.1033e-5);
    }

    @Test
    void jumpsThatAreOnlyRoundingNeedNoRefining() {
        Problem idle = fault(new Stress(-5e7, -5e7, -5e7, 0, 0, 0), 0, ScalarField.constant(0), 1);
        assertEquals(
                2,
                CONTROL.solve(SOLVER, idle, SolveOptions.DEFAULT, 0.001, Monitor.NONE)
                        .accuracy()
                        .orElseThrow()
                        .meshes()
                        .size());
    }

    /** An open crack is linear, so a traction that equals its pressure doubles the displacement. */
    @ParameterizedTest
    @EnumSource(LinearMethod.class)
    void theResponseToATractionIsThatOfAPressure(LinearMethod method) {
        try (Simulation simulation = SOLVER.open(
                example("penny-crack"),
                SolveOptions.DEFAULT.withLinear(method).withReconstruction(true),
                Monitor.NONE)) {
            List<FaceResult> faces = simulation.attempt(1).faces();
            List<Vector3> pushes =
                    faces.stream().map(face -> face.normal().times(-2e6)).toList();
            PiecewisePolynomial response = simulation.response(pushes, pushes);
            PiecewisePolynomial solved = simulation.step().displacementField().orElseThrow();
            for (int index = 0; index < faces.size(); index++) {
                int cell = simulation.outline().split().plusCell(index);
                assertEquals(
                        0,
                        response.value(cell, Vector3.ZERO)
                                .minus(solved.value(cell, Vector3.ZERO))
                                .norm(),
                        1e-6);
            }
            simulation.commit();
            assertThrows(IllegalStateException.class, () -> simulation.response(pushes, pushes));
        }
    }

    private static ContactSolver cramped(ContactSolver solver) {
        return (ContactSolver) Proxy.newProxyInstance(
                ContactSolver.class.getClassLoader(),
                new Class<?>[] {ContactSolver.class},
                (proxy, method, arguments) -> {
                    if (method.getName().equals("open")
                            && ((Problem) arguments[0]).mesh().cellCount() > 1000) {
                        throw new OutOfMemoryError();
                    }
                    Object result = method.invoke(solver, arguments);
                    return result instanceof ContactSolver form ? cramped(form) : result;
                });
    }

    private static void assertMeets(Problem problem, double exact, double asked) {
        Solution solution = CONTROL.solve(SOLVER, problem, SolveOptions.DEFAULT, asked, Monitor.NONE);
        Accuracy accuracy = solution.accuracy().orElseThrow();
        double error = Math.abs(jump(solution) / exact - 1);
        assertTrue(error < asked && accuracy.estimated() < asked, error + " and " + accuracy.estimated());
        assertEquals(0, Math.log(accuracy.estimated() / error), Math.log(3));
        assertEquals(
                1, accuracy.indicator().stream().mapToDouble(share -> share).sum(), 1e-9);
        assertEquals(
                solution.unknowns(),
                accuracy.meshes().get(accuracy.meshes().size() - 1).unknowns());
    }

    @ParameterizedTest
    @CsvSource({
        "penny-crack, 1.2732e-4, 2",
        "penny-crack, 1.2732e-4, 1",
        "plane-crack, 2.3562e-4, 2",
        "plane-crack, 2.3562e-4, 1"
    })
    void theRoughEstimateIsOfTheErrorsSize(String example, double exact, int order) {
        ContactSolver solver = order == 2
                ? SOLVER
                : new NewtonContactSolver(new BubbleScheme(), new MultilevelSolver(), StandardLaws.all());
        Solution solution = solver.solve(example(example));
        assertEquals(
                0,
                Math.log(CONTROL.assess(solution, order).estimated() / Math.abs(jump(solution) / exact - 1)),
                Math.log(3));
    }

    @Test
    void aSuggestionSavesNewtonStepsAndChangesNothing() {
        Problem problem = example("penny-crack");
        Step plain = SOLVER.solve(problem).lastStep();
        try (Simulation simulation = SOLVER.open(problem, SolveOptions.DEFAULT, Monitor.NONE)) {
            simulation.suggest(plain.faces());
            Step guided = simulation.attempt(1);
            assertTrue(guided.newtonIterations() < plain.newtonIterations());
            assertEquals(
                    plain.fractures().get("crack").opening(),
                    guided.fractures().get("crack").opening(),
                    1e-12);
        }
    }

    @Test
    void whenMemoryRunsShortTheBestResultIsKeptWithAWarning() {
        Solution solution =
                CONTROL.solve(cramped(SOLVER), example("inclined-fracture"), SolveOptions.DEFAULT, 1e-5, Monitor.NONE);
        assertEquals(2.9907e-3, jump(solution), 1e-5);
        assertTrue(solution.warnings().get(0).contains("does not fit in memory"));
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 1e-4, cannot be met", "0, 1e-10, between 0 and 1", "3, 1e-10, between 0 and 1"})
    void aRequestThatCannotBeMetIsRefused(double asked, double tolerance, String message) {
        assertTrue(assertThrows(
                        InputException.class,
                        () -> CONTROL.solve(
                                SOLVER,
                                example("plane-crack"),
                                SolveOptions.DEFAULT.withTolerance(tolerance),
                                asked,
                                Monitor.NONE))
                .getMessage()
                .contains(message));
    }
}
