package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A block on a slope of 20 degrees, made by tilting gravity. */
class LooseBlockTest {
    private static final double SLOPE = Math.toRadians(20);
    private static final double WEIGHT = 2500 * 9.81 / 2;

    private static Problem.Builder onSlope(double slope, FrictionLaw law) {
        Mesh mesh = Models.halved(4).build();
        return Problem.on(mesh)
                .gravity(new Vector3(9.81 * Math.sin(slope), 0, -9.81 * Math.cos(slope)))
                .material(Models.rock().density(2500).build())
                .fracture(Models.fault(mesh, law))
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0));
    }

    private static NoSolutionException refused(Scheme scheme, Problem.Builder problem) {
        NoSolutionException failure = assertThrows(NoSolutionException.class, () -> scheme.solve(problem));
        assertEquals(NoSolutionException.Reason.NO_EQUILIBRIUM, failure.reason(), failure.getMessage());
        assertFalse(failure.partial().converged());
        return failure;
    }

    private static void assertSays(Exception failure, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(failure.getMessage().contains(part), failure.getMessage()));
    }

    @ParameterizedTest
    @CsvSource({"DDR,2", "DDR,1.001", "BUBBLE,2", "BUBBLE,1.001"})
    void frictionAboveTheSlopeHoldsIt(Scheme scheme, double margin) {
        Solution solution = scheme.solve(onSlope(SLOPE, FrictionLaw.coulomb(margin * Math.tan(SLOPE), 0)));

        assertEquals(WEIGHT * Math.cos(SLOPE), Models.fault(solution).normalTraction(), 1e-7 * WEIGHT);
        assertEquals(List.of(), solution.warnings());
    }

    @ParameterizedTest
    @CsvSource({"DDR,0", "DDR,0.5", "DDR,0.999", "BUBBLE,0", "BUBBLE,0.5", "BUBBLE,0.999"})
    void frictionBelowTheSlopeLetsItSlide(Scheme scheme, double margin) {
        assertSays(
                refused(scheme, onSlope(SLOPE, FrictionLaw.coulomb(margin * Math.tan(SLOPE), 0))),
                "32 cells",
                "\"upper\"",
                "\"fault\"",
                "move along (1, 0, 0)");
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void onASteepSlopeItTopples(Scheme scheme) {
        assertSays(
                refused(scheme, onSlope(Math.toRadians(80), FrictionLaw.coulomb(100, 0))),
                "turn about the axis (0, 1, 0)");
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void stepsBeforeTheFailureAreKept(Scheme scheme) {
        FrictionLaw weakening = FrictionLaw.coulomb((x, y, z, t) -> 0.6 - 0.1 * t, ScalarField.constant(0));
        NoSolutionException failure = refused(scheme, onSlope(SLOPE, weakening).times(0, 1, 2, 3, 4));

        assertEquals(3, failure.partial().steps().size());
        assertSays(failure, "t = 3");
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void onLevelIceItRestsWithAWarning(Scheme scheme) {
        Solution solution = scheme.solve(onSlope(0, FrictionLaw.frictionless()));

        assertEquals(WEIGHT, Models.fault(solution).normalTraction(), 1e-7 * WEIGHT);
        assertTrue(solution.warnings().get(0).contains("arbitrary"));
        assertTrue(Models.largestDisplacement(solution) < 10 * WEIGHT / Models.YOUNG);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aBodyWithoutEnoughSupportIsRefused(Scheme scheme) {
        Mesh mesh = Models.halved(2).build();
        assertSays(refused(scheme, Problem.on(mesh).material(Models.rock().build())), "body of 8 cells", "no support");
        assertSays(
                refused(
                        scheme,
                        Problem.on(mesh)
                                .material(Models.rock().build())
                                .boundary(Models.rollers(mesh, "left", "bottom"))),
                "move along (0, 1, 0)");
    }
}
