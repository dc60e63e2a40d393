package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Instability;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class JointLawsTest {
    private static final double SHEAR = Models.YOUNG / (2 * (1 + Models.POISSON));

    /** Each value with the powers of stress and of length in its unit. */
    static Stream<Map<String, double[]>> laws() {
        return Stream.of(
                Map.of("gap", new double[] {1e-4, 0, 1}),
                Map.of("normal_stiffness", new double[] {2e10, 1, -1}, "max_closure", new double[] {2e-3, 0, 1}),
                Map.of("shear_stiffness", new double[] {4e10, 1, -1}),
                Map.of("dilation", new double[] {0.2, 0, 0}, "max_dilation", new double[] {1e-4, 0, 1}),
                Map.of("residual_friction", new double[] {0.2, 0, 0}, "weakening_slip", new double[] {2e-3, 0, 1}),
                Map.of(
                        "rate_state.a",
                        new double[] {0.01, 0, 0},
                        "rate_state.b",
                        new double[] {0.005, 0, 0},
                        "rate_state.distance",
                        new double[] {1e-2, 0, 1},
                        "rate_state.reference_rate",
                        new double[] {1e-3, 0, 1}));
    }

    private static Solution crossed(
            Map<String, double[]> law, UnaryOperator<Vector3> turn, double stress, double length) {
        Mesh mesh = Models.crossed().mapped(at -> turn.apply(at).times(length)).build();
        Fracture.Builder fault = Fracture.on(mesh.surface("fault")).property("friction", 0.3);
        law.forEach((key, value) ->
                fault.property(key, value[0] * Math.pow(stress, value[1]) * Math.pow(length, value[2])));
        Problem problem = Problem.on(mesh)
                .material(Material.youngPoisson(Models.YOUNG * stress, Models.POISSON)
                        .build())
                .fracture(fault.build())
                .times(0, 1, 2)
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> turn.apply(new Vector3(2e-3 * t, -1e-3 * t * t / 2, -1e-3))
                                .times(length))
                        .build())
                .build();
        return Scheme.DDR.solver().solve(problem);
    }

    static Vector3 turned(Vector3 v) {
        return new Vector3(2 * v.x() - v.y() + 2 * v.z(), 2 * v.x() + 2 * v.y() - v.z(), -v.x() + 2 * v.y() + 2 * v.z())
                .times(1.0 / 3);
    }

    @ParameterizedTest
    @MethodSource("laws")
    void resultsDependOnNeitherTheFrameNorTheUnits(Map<String, double[]> law) {
        FractureSummary plain = Models.fault(crossed(law, at -> at, 1, 1));
        FractureSummary other = Models.fault(crossed(law, JointLawsTest::turned, 1e-6, 1e3));
        assertNotEquals(
                Models.fault(crossed(Map.of(), at -> at, 1, 1)).mean("accumulated_slip"),
                plain.mean("accumulated_slip"),
                1e-3 * plain.slip());
        assertEquals(plain.slip(), other.slip() / 1e3, 1e-6 * plain.slip());
        assertEquals(plain.opening(), other.opening() / 1e3, 1e-6 * plain.slip());
        assertEquals(plain.shearTraction(), other.shearTraction() * 1e6, 1e-6 * plain.shearTraction());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aLawTakesAtMostHalfAsManyNewtonStepsAgainAsCoulombs(Map<String, double[]> law) {
        assumeFalse(law.containsKey("rate_state.a"), "It takes its own time steps.");
        ToIntFunction<Map<String, double[]>> count = keys -> crossed(keys, at -> at, 1, 1).steps().stream()
                .mapToInt(Step::newtonIterations)
                .sum();
        int coulomb = count.applyAsInt(Map.of());
        int steps = count.applyAsInt(law);
        assertTrue(steps <= 1.5 * coulomb, steps + " against " + coulomb);
    }

    /** A unit cube in simple shear: a spring of stiffness G and a slider under 10 MPa. Its top moves 1 mm in a unit of time. */
    private static Problem.Builder slider(UnaryOperator<Fracture.Builder> laws) {
        Mesh mesh =
                new Box(1, 1, 2).surface("fault", at -> Box.near(at.z(), 0.5)).build();
        return Problem.on(mesh)
                .material(Models.rock()
                        .initialStress(StressField.constant(new Stress(0, 0, -1e7, 0, 0, 0)))
                        .build())
                .fracture(laws.apply(Fracture.on(mesh.surface("fault")).property("friction", 0.6))
                        .build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(1e-3 * t, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("left"), mesh.surface("right"))
                        .displacement(2, ScalarField.constant(0))
                        .build())
                .boundary(Models.rollers(mesh, "front", "back"));
    }

    @Test
    void weakeningSlowerThanTheSpringFollowsTheClosedForm() {
        double drop = 0.2 * 1e7 / 1e-3;
        Solution solution = Scheme.DDR
                .solver()
                .solve(slider(fault -> fault.property("residual_friction", 0.4)
                                .property("weakening_slip", 1e-3)
                                .property("shear_stiffness", 1e11))
                        .times(1.8)
                        .build());
        double series = 1 / (1 / SHEAR + 1e-11);
        assertEquals(
                (series * 1.8e-3 - 6e6) / (series - drop),
                Models.fault(solution).mean("accumulated_slip"),
                1e-11);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void weakeningFasterThanTheSpringIsUnstableAtThePeakAndKeepsTheEarlierSteps(Scheme scheme) {
        Problem problem = slider(
                        fault -> fault.property("residual_friction", 0.4).property("weakening_slip", 4e-4))
                .times(1.4, 10)
                .build();
        NoSolutionException failure =
                assertThrows(NoSolutionException.class, () -> scheme.solver().solve(problem));
        Instability found = failure.partial().instability().orElseThrow();
        assertEquals(NoSolutionException.Reason.UNSTABLE, failure.reason());
        assertEquals(6e6 / SHEAR / 1e-3, found.time(), 0.01 * 8.6);
        assertEquals(
                List.of("fault", 1.0, 1),
                List.of(
                        found.fracture(),
                        found.area(),
                        failure.partial().steps().size()));
    }

    /** Friction times dilation times the normal stiffness is 1.8e9, of the rock alone, or 1.7e8 with the soft joint. */
    @ParameterizedTest
    @CsvSource({"1e20, true", "1e9, false"})
    void aDilatedJointThatSlidesBackFasterThanItUnloadsDoesNotDoSoSilently(double normalStiffness, boolean collapses) {
        Mesh mesh =
                new Box(1, 1, 2).surface("fault", at -> Box.near(at.z(), 0.5)).build();
        Problem problem = Problem.on(mesh)
                .material(Material.youngPoisson(1e10, 0).build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .property("friction", 0.6)
                        .property("dilation", 0.3)
                        .property("shear_stiffness", 5e8)
                        .property("normal_stiffness", normalStiffness)
                        .build())
                .times(1, 3)
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(2e-2 * (2 - t), 0, -1e-4))
                        .build())
                .build();
        Solution solution = Scheme.DDR.solver().solve(problem);
        assertEquals(collapses, solution.warnings().stream().anyMatch(warning -> warning.contains("may have jumped")));
    }

    @Test
    void rateAndStateSettlesOnItsSteadyFriction() {
        Solution solution = Scheme.DDR
                .solver()
                .solve(slider(fault -> fault.property("rate_state.a", 0.01)
                                .property("rate_state.b", 0.015)
                                .property("rate_state.distance", 1e-4)
                                .property("rate_state.reference_rate", 1e-5)
                                .property("rate_state.initial_state", 0.1))
                        .times(0, 3, 20)
                        .build());
        assertEquals(1e7 * (0.6 - 0.005 * Math.log(100)), Models.fault(solution).shearTraction(), 100);
        assertEquals(0.1, Models.fault(solution).mean("state_variable"), 1e-4);
        assertEquals(1e-3, Models.fault(solution).mean("slip_rate"), 1e-6);
    }

    @Test
    void anElasticJointRestoredFromAStepGoesOnAlike() {
        Problem problem = slider(
                        fault -> fault.property("shear_stiffness", 1e10).property("normal_stiffness", 1e10))
                .times(3, 4)
                .build();
        Solution whole = Scheme.DDR.solver().solve(problem);
        try (Simulation resumed = Scheme.DDR.solver().open(problem, SolveOptions.DEFAULT, Monitor.NONE)) {
            resumed.restore(whole.steps().get(0), Pressures.NONE);
            assertEquals(
                    Models.fault(whole).mean("accumulated_slip"),
                    resumed.attempt(4).fractures().get("fault").mean("accumulated_slip"),
                    1e-12);
        }
    }
}
