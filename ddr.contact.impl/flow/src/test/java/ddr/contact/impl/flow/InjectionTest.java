package ddr.contact.impl.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FlowResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Injection into a buried fault that is near to slipping, with full coupling. */
class InjectionTest {
    private static final Mesh MESH = Cube.of(5, 5, 2, false);
    private static final String FAULT = """
            times = [0, 0.5, 1, 2]
            group = [{ name = "fault", plane = { point = [0, 0, 0.5], normal = [0, 0, 1] }, where = "abs(x - 0.5) < 0.3 && abs(y - 0.5) < 0.3" }]
            flow = { viscosity = 1e-9, compressibility = 1e-2, step_tolerance = 1e-2 }
            material = [{ young = 1e4, poisson = 0.25, permeability = 1e-14, storage = 1e-4, initial_stress = { xx = -10, yy = -10, zz = -10, xz = 5 } }]
            boundary = [{ on = "outside", displacement = [0, 0, 0], pore_pressure = 0 }]
            fracture = [{ on = "fault", friction = 0.6, aperture = 1e-3, storage = 1e-4 }]
            well = [{ name = "well", on = "fault", at = [0.5, 0.5, 0.5], radius = 0.01, rate = "3e-4 * (t <= 1)" }]
            probe = [{ name = "near", at = [0.3, 0.45, 0.7] }]
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "dilation = 0.1,",
                "normal_stiffness = 1e5, max_closure = 5e-4,",
                "gap = 1e-4,",
                "residual_friction = 0.55, weakening_slip = 1e-3,",
                "rate_state = { a = 0.02, b = 0.01, distance = 1e-2, reference_rate = 1e-5 },"
            })
    void everyLawSlipsAndKeepsItsFluid(String law) {
        Solution solution = Cube.solve(MESH, with(law));
        for (Step step : solution.steps()) {
            FlowResult flow = step.flow().orElseThrow();
            assertEquals(3e-4 * Math.min(1, step.time()), flow.injected(), 1e-14);
            assertEquals(0, flow.balanceError(), 1e-6 * flow.injected());
            for (int face = 0; face < step.faces().size(); face++) {
                assertEquals(
                        Math.pow(
                                        (law.startsWith("gap") ? 1.1e-3 : 1e-3)
                                                + step.faces().get(face).opening(),
                                        3)
                                / 12,
                        step.faceField("transmissivity", face),
                        1e-14);
            }
        }
        assertTrue(fault(solution, 2).slip() > 1e-6 + 2 * fault(solution, 0).slip());
    }

    @Test
    void dilationLeavesTheFaultMoreTransmissiveAndTheWellAtLessPressure() {
        Solution plain = Cube.solve(MESH, FAULT);
        Solution rough = Cube.solve(MESH, with("dilation = 0.3,"));
        assertEquals(0.3 * fault(rough, 3).slip(), fault(rough, 3).opening(), 1e-10);
        assertTrue(
                fault(rough, 3).mean("transmissivity") > 1.02 * fault(plain, 3).mean("transmissivity"));
        assertTrue(pressure(rough.steps().get(2)) < pressure(plain.steps().get(2)));
        assertEquals(4e3 * 0.36 * fault(plain, 3).slip(), fault(plain, 3).seismicMoment(), 1e-12);
    }

    @Test
    void slipBetweenTwoReportedTimesIsNotMissed() {
        Solution solution =
                Cube.solve(MESH, FAULT.replace("[0, 0.5, 1, 2]", "[0, 2]").replace("(t <= 1)", "(t <= 1 ? 1 : -0.5)"));
        assertEquals(0, fault(solution, 1).slipFraction());
        assertEquals(Optional.of(2.0), solution.firstSlip("fault").map(Step::time));
    }

    @Test
    void weakeningThatOutrunsTheRockEndsAsUnstableWithTheStepsBefore() {
        Solution partial = assertThrows(
                        NoSolutionException.class,
                        () -> Cube.solve(MESH, with("residual_friction = 0.1, weakening_slip = 1e-5,")))
                .partial();
        double time = partial.instability().orElseThrow().time();
        assertEquals(
                partial.steps().size(),
                Stream.of(0.0, 0.5, 1.0).filter(reported -> reported < time).count());
    }

    /** Turned by a quarter about y, in lengths of a thousandth, stresses of a millionth and times of a sixtieth. */
    @Test
    void theAnswerDependsOnNeitherUnitsNorAxes() {
        Solution plain = Cube.solve(MESH, FAULT);
        Solution other =
                Cube.solve(Cube.of(5, 5, 2, false, at -> new Vector3(at.z(), at.y(), -at.x()).times(1e3)), """
                times = [0, 30, 60, 120]
                group = [{ name = "fault", plane = { point = [500, 0, 0], normal = [1, 0, 0] }, where = "abs(z + 500) < 300 && abs(y - 500) < 300" }]
                flow = { viscosity = 6e-2, compressibility = 1e-8, step_tolerance = 1e-2 }
                material = [{ young = 1e10, poisson = 0.25, permeability = 1e-8, storage = 1e-10, initial_stress = { xx = -1e7, yy = -1e7, zz = -1e7, xz = -5e6 } }]
                boundary = [{ on = "outside", displacement = [0, 0, 0], pore_pressure = 0 }]
                fracture = [{ on = "fault", friction = 0.6, aperture = 1, storage = 1e-7 }]
                well = [{ name = "well", on = "fault", at = [500, 500, -500], radius = 10, rate = "5e3 * (t <= 60)" }]
                """);
        assertEquals(
                fault(plain, 2).slip(),
                fault(other, 2).slip() / 1e3,
                1e-5 * fault(plain, 2).slip());
        assertEquals(pressure(plain.steps().get(2)), pressure(other.steps().get(2)) / 1e6, 1e-4);
    }

    @Test
    void rollingBackRestoringAndRestartingChangeNothing() {
        Problem problem = Cube.read(MESH, FAULT).problem();
        List<Step> straight = Cube.SOLVER.solve(problem).steps();
        try (Simulation simulation = Cube.SOLVER.open(problem, SolveOptions.DEFAULT, Monitor.NONE)) {
            simulation.restore(straight.get(1), Pressures.NONE);
            simulation.attempt(0.9);
            simulation.rollBack();
            simulation.attempt(1);
            assertAlike(straight.get(2), simulation.step());
            simulation.commit();
            simulation.restart(problem);
            simulation.attempt(0.5);
            assertAlike(straight.get(1), simulation.step());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "on = \"fault\", at = [0.5; at = [5; lies outside the mesh",
                ", aperture = 1e-3, storage = 1e-4; ; is on a surface that does not conduct",
                "aperture = 1e-3; aperture = 1e-3, fluid_pressure = 1; line 7: aperture and fluid_pressure",
                "1e-14, storage = 1e-4; 1e-14; line 5: Permeable rock needs a porosity or a storage",
                "permeability = 1e-14; permeability = '1e-14 * (x - 0.5)'; it must be more than 0",
                "times = [0,; times = [-1,; Flow starts at t = 0",
                "aperture = 1e-3; aperture = 1e-3, sealing = true, resistance = 1; A sealing fracture passes nothing",
                "step_tolerance = 1e-2; coupling = 'two-way'; line 4: coupling is",
                "flow = {; # {; add a [flow] table",
                "radius = 0.01; radius = 0.01, pressure = 1; rate and pressure"
            })
    void aFaultySetUpIsRefusedWithItsCause(String old, String replacement, String cause) {
        assertRefused(FAULT.replace(old, replacement == null ? "" : replacement), cause);
    }

    @Test
    void aClosedRegionThatStoresNothingIsRefused() {
        assertRefused(
                FAULT.replace(", compressibility = 1e-2", "")
                        .replace("aperture = 1e-3, storage = 1e-4", "aperture = 1e-3, sealing = true"),
                "is closed all round and stores no fluid");
    }

    private static void assertRefused(String text, String cause) {
        String message =
                assertThrows(InputException.class, () -> Cube.solve(MESH, text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertAlike(Step expected, Step actual) {
        assertEquals(pressure(expected), pressure(actual), 1e-4);
        assertEquals(
                expected.probes().get("near").porePressure(),
                actual.probes().get("near").porePressure(),
                1e-4);
        assertEquals(
                expected.fractures().get("fault").slip(),
                actual.fractures().get("fault").slip(),
                1e-9);
    }

    private static String with(String law) {
        return FAULT.replace("friction = 0.6,", "friction = 0.6, " + law);
    }

    private static FractureSummary fault(Solution solution, int step) {
        return solution.steps().get(step).fractures().get("fault");
    }

    private static double pressure(Step step) {
        return step.flow().orElseThrow().wells().get("well").pressure();
    }
}
