package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        double drop = shear - 0.6 * (56.25e6 - 45e6);
        double slip = 32 * COMPLIANCE * drop * 100 / (3 * Math.PI * (2 - POISSON));
        assertClose(slip, solution.lastStep().fractures().get("fault").slip(), 8.0 / (2 * 100));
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

    private static Solution solve(String example, CaseOptions options) {
        return Product.solve(Product.read(Product.EXAMPLES.resolve(example).resolve("case.toml"), options));
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * expected);
    }
}
