package ddr.contact.impl.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.AccuracyControl;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.casefile.TomlCaseReader;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.mesh.gmsh.GmshReader;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefiningControlTest {
    private static final AccuracyControl CONTROL = new RefiningControl();
    private static final ContactSolver SOLVER =
            new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all());

    /** The analytic values are those in the examples' comments. */
    @ParameterizedTest
    @CsvSource({"penny-crack, 1.2732e-4, 0.03", "fault-reactivation, 0.02965, 0.03"})
    void theErrorIsBelowWhatWasAskedAndNearItsEstimate(String example, double exact, double asked) {
        Solution solution = CONTROL.solve(SOLVER, example(example), SolveOptions.DEFAULT, asked, Monitor.NONE);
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
        ContactSolver cramped = (ContactSolver) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ContactSolver.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("open")
                            && ((Problem) arguments[0]).mesh().cellCount() > 1000) {
                        throw new OutOfMemoryError();
                    }
                    return method.invoke(SOLVER, arguments);
                });
        Solution solution =
                CONTROL.solve(cramped, example("inclined-fracture"), SolveOptions.DEFAULT, 1e-5, Monitor.NONE);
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

    private static double jump(Solution solution) {
        FractureSummary fracture =
                solution.lastStep().fractures().values().iterator().next();
        return Math.max(fracture.slip(), fracture.opening());
    }

    private static Problem example(String name) {
        return new TomlCaseReader(new FileMeshLoader(List.of(new GmshReader())), StandardLaws.all(), List.of())
                .read(Path.of("../../examples", name, "case.toml"), CaseOptions.NONE, Monitor.NONE)
                .problem();
    }
}
