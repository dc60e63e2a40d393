package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds each example against its analytic answer. The jump falls to 0 like a square root at a crack's tip, which no polynomial
 * follows, so its mean is wrong at first order in the size h of the cells there: a crack of radius R is allowed h / (2 R).
 */
class ExamplesTest {
    private static final double YOUNG = 25e9;
    private static final double POISSON = 0.25;
    private static final double COMPLIANCE = (1 - POISSON * POISSON) / YOUNG;

    @Test
    void pennyCrackOpensAsSneddonFound() {
        FractureSummary crack =
                solve("penny-crack", CaseOptions.NONE).lastStep().fractures().get("crack");
        assertClose(16 * COMPLIANCE * 2e6 / (3 * Math.PI), crack.opening(), 0.06 / 2);
        assertEquals(1, crack.openFraction(), 1e-12);
    }

    @Test
    void injectionReactivatesTheFault() {
        double shear = 25e6 * Math.sqrt(3) / 4;
        Solution solution = solve("fault-reactivation", CaseOptions.NONE);
        // Until the fault slips the stress is uniform, and the scheme exact.
        FractureSummary stuck = solution.steps().get(2).fractures().get("fault");
        assertClose(56.25e6 - 37.5e6, stuck.normalTraction(), 1e-9);
        assertClose(shear, stuck.shearTraction(), 1e-9);
        assertEquals(0, stuck.slip(), 1e-12);
        assertEquals(Optional.of(0.75), solution.firstSlip("fault").map(Step::time));
        assertClose(56.25e6 - 37.5e6 - shear / 0.6, stuck.mean("pressure_to_slip"), 1e-7);
        assertClose(0.6 * 7.5e6, stuck.mean("coulomb_stress_change"), 1e-9);
        assertClose(
                0.6 * (56.25e6 - 30e6) - shear,
                solution.lastStep().fractures().get("fault").mean("coulomb_stress_change"),
                1e-7);
        double drop = shear - 0.6 * (56.25e6 - 45e6);
        double slip = 32 * COMPLIANCE * drop * 100 / (3 * Math.PI * (2 - POISSON));
        assertClose(slip, solution.lastStep().fractures().get("fault").slip(), 8.0 / (2 * 100));
    }

    @Test
    void readingAgainSharesTheMeshUnlessAParameterMovesIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), """
        parameters = { friction = 0.6, edge = 0 }
        group = [{ name = "part", on = "crack", where = "x > edge" }]
        material = [{ young = 1, poisson = 0.2 }]
        fracture = [{ on = "part", friction = "friction" }]
        boundary = [{ on = "outside", displacement = [0, 0] }]
        """);
        CaseOptions options = CaseOptions.NONE.withMesh(Product.EXAMPLES.resolve("plane-crack/crack.msh"));
        Case first = Product.read(file, options);
        Files.delete(file);
        Problem weaker = Product.READER
                .reread(first, options.withParameter("friction", 0.3), Monitor.NONE)
                .problem();
        assertSame(first.problem().mesh(), weaker.mesh());
        assertEquals(0.3, weaker.fractures().get(0).law().at(0, 0, 0, 0).friction());
        Problem shorter = Product.READER
                .reread(first, options.withParameter("edge", 0.5), Monitor.NONE)
                .problem();
        assertTrue(shorter.mesh().surface("part").size()
                < weaker.mesh().surface("part").size());
    }

    @Test
    void lessInjectionOrMoreFrictionHoldsTheFault() {
        assertEquals(
                Optional.empty(),
                solve("fault-reactivation", CaseOptions.NONE.withParameter("injection", 8e6))
                        .firstSlip("fault"));
        assertEquals(
                Optional.empty(),
                solve("fault-reactivation", CaseOptions.NONE.withParameter("friction", 1))
                        .firstSlip("fault"));
    }

    @Test
    void inclinedFractureSlipsAsInPhanEtAl() {
        double sine = Math.sin(Math.toRadians(20));
        double drop = 100e6 * sine * (Math.cos(Math.toRadians(20)) - sine * Math.tan(Math.toRadians(30)));
        FractureSummary fracture = solve("inclined-fracture", CaseOptions.NONE)
                .lastStep()
                .fractures()
                .get("fracture");
        assertClose(100e6 * sine * sine, fracture.normalTraction(), 0.02 / 2);
        assertClose(Math.PI * COMPLIANCE * drop, fracture.slip(), 0.02 / 2);
    }

    /** This slip has no singular tip, and is resolved. The walls, 20 reservoir thicknesses away, cost it about half a percent. */
    @Test
    void depletionSlipsTheFaultAsJansenAndMeulenbroekFound() {
        FractureSummary middle = solve("depleted-reservoir", CaseOptions.NONE)
                .lastStep()
                .fractures()
                .get("fault_middle");
        assertClose((1 - 2 * 0.15) * 0.9 * 25e6 * 75 / 6.5e9, middle.slip(), 0.008);
    }

    @Test
    void aDenseNetworkSlipsUnderInjectionAndLocksSoonAfterShutIn() {
        Solution solution = solve("network-injection", CaseOptions.NONE);
        for (Step step : solution.steps()) {
            assertClose(
                    30e6 * 1e6 + 2500 * 9.81 * 1e9,
                    step.reactions().get("rollers").z(),
                    1e-9);
        }
        assertEquals(Optional.of(0.5), solution.firstSlip("network").map(Step::time));
        assertEquals(0, solution.lastStep().fractures().get("network").slipFraction(), 1e-3);
        // Without the fallback on the elastic guess this takes 13.
        assertTrue(solution.lastStep().newtonIterations() <= 10);
    }

    @Test
    void fractureNetworkHasBothLawsAndBothMeshes() {
        Path folder = Product.EXAMPLES.resolve("fracture-network");
        Case tresca = Product.read(folder.resolve("case.toml"), CaseOptions.NONE);
        Case coulomb = Product.read(
                folder.resolve("coulomb.toml"), CaseOptions.NONE.withMesh(folder.resolve("medium.msh.gz")));
        assertEquals(
                4e6, tresca.problem().fractures().get(0).law().at(0, 0, 0, 1).whenOpen());
        assertEquals(
                0.6, coulomb.problem().fractures().get(0).law().at(0, 0, 0, 1).friction());
        assertTrue(
                coulomb.problem().mesh().cellCount() > tresca.problem().mesh().cellCount());
    }

    @Test
    void starterSolvesOnceFilledIn(@TempDir Path folder) throws IOException {
        Path mesh = Product.EXAMPLES.resolve("depleted-reservoir/reservoir.msh").toAbsolutePath();
        String starter = Product.READER.starter(Product.LOADER.load(mesh, Map.of(), Monitor.NONE), mesh.toString());
        Path file = Files.writeString(folder.resolve("case.toml"), StarterTest.filled(starter));
        Step step = Product.solve(Product.read(file, CaseOptions.NONE)).lastStep();
        assertClose(1e6 * 12_000 * 100, step.reactions().get("rollers").y(), 1e-6);
    }

    @Test
    void aCrackOpensInPlaneStrainAndIsReportedPerThickness() {
        Step step = solve("plane-crack", CaseOptions.NONE).lastStep();
        assertClose(Math.PI * COMPLIANCE * 2e6, step.fractures().get("crack").opening(), 0.01);
        assertClose(2, step.fractures().get("crack").area(), 1e-12);
        assertEquals(List.of("walls"), List.copyOf(step.reactions().keySet()));
    }

    /** The patch is known to a face, 0.15, at each end. */
    @Test
    void slipTurnsUnstableAtTheLengthOfUenishiAndRice() {
        Solution partial = assertThrows(NoSolutionException.class, () -> solve("nucleation", CaseOptions.NONE))
                .partial();
        assertEquals(1.158 * 16e9 / 3e9, partial.instability().orElseThrow().area(), 0.3);
        assertEquals(2, partial.steps().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[0, 0]; [0, 0, 1e-3]; line 20: On the boundary \"walls\", the displacement moves the rock along z",
                "azimuth = 0; azimuth = 30; shears out of the plane",
                "north = [0, 0, -1]; north = [0, 1, 1]; line 8: The vectors up and north",
                ", azimuth = 0; ; line 13: in_situ_stress lacks azimuth",
                "young = 25e9; young = '25e9 * x'; Young's modulus is -",
                "young = 25e9; young = '25e9 * t'; line 11",
                "poisson = 0.25; poisson = 0.25|axis = [0, 1, 0]; lacks axial_young, axial_poisson, axial_shear",
                "poisson = 0.25; poisson = 0.25|axis = [0, 1, 1]|axial_young = 1e10|axial_poisson = 0.2|axial_shear = 3e9; the axis is neither in the plane nor along z",
                "poisson = 0.25; poisson = 0.25|axis = [0, 1, 0]|axial_young = 1e10|axial_poisson = 0.9|axial_shear = 3e9; line 15: The ratios poisson and axial_poisson",
                "fluid_pressure = 12e6; max_closure = 1e-3; line 17: max_closure needs normal_stiffness",
                "fluid_pressure = 12e6; shear_stiffness = 1e9; line 17: shear_stiffness can do nothing",
                "fluid_pressure = 12e6; gap = -1; line 17: gap is -1",
                "fluid_pressure = 12e6; friction = 0.5|residual_friction = 0.6|weakening_slip = 1; line 18: residual_friction is 0.6, above the friction",
                "fluid_pressure = 12e6; friction = 0.5|rate_state = { a = 1, b = 1, distance = 1, reference_rate = 1 }; line 18: This friction depends on the slip rate",
                "fluid_pressure = 12e6; friction = 0.5|imposed = { opening = 1 }; imposed and friction are both given",
                "fluid_pressure = 12e6; imposed = { slip = 1, rake = 0 }; The imposed slip leaves the plane"
            })
    void aFaultyLawOrRockIsRefusedWithItsCause(String old, String replacement, String message, @TempDir Path folder)
            throws IOException {
        Path example = Product.EXAMPLES.resolve("plane-crack");
        String text = Files.readString(example.resolve("case.toml"))
                .replace(old, replacement == null ? "" : replacement.replace('|', '\n'));
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        String refusal = assertThrows(
                        InputException.class,
                        () -> Product.solve(
                                Product.read(file, CaseOptions.NONE.withMesh(example.resolve("crack.msh")))))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    private static Solution solve(String example, CaseOptions options) {
        return Product.solve(Product.read(Product.EXAMPLES.resolve(example).resolve("case.toml"), options));
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * expected);
    }
}
