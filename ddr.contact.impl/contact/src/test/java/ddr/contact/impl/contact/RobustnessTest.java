package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RobustnessTest {
    /**
     * Here a block runs away although tractions exist that would balance it. Coulomb slip does not dilate, so nothing need bring
     * those tractions about, and limit analysis proves nothing either way.
     */
    private static final Set<Integer> UNDECIDED = Set.of(95, 99, 129, 173);

    /** Seeds from 0 up to the system property {@code networks}, under both schemes. */
    static Stream<Arguments> networks() {
        return IntStream.range(0, Integer.getInteger("networks", 10))
                .boxed()
                .flatMap(seed -> Arrays.stream(Scheme.values()).map(scheme -> Arguments.of(scheme, seed)));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void aRandomNetworkConvergesOrProvablyHasNoEquilibrium(Scheme scheme, int seed) {
        Problem problem = RandomProblem.of(seed);
        try {
            assertEquals(
                    problem.times().size(),
                    scheme.solve(problem, SolveOptions.DEFAULT.withThreads(1))
                            .steps()
                            .size());
        } catch (NoSolutionException failure) {
            assertEquals(NoSolutionException.Reason.NO_EQUILIBRIUM, failure.reason(), failure.getMessage());
            ContactConditions.check(problem, failure.partial());
            double time = problem.times().get(failure.partial().steps().size());
            assumeFalse(UNDECIDED.contains(seed), "Statics cannot decide this one.");
            assertTrue(Statics.provesNoEquilibrium(problem, time), failure.getMessage());
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void relaxationAloneFindsNewtonsSolution(Scheme scheme) {
        Problem problem = Models.sheared(Models.crossed().build(), FrictionLaw.tresca(1e6))
                .build();
        Solution newton = scheme.solver().solve(problem);
        Solution relaxed = scheme.solver(new IterationLimits(0, 150, 0)).solve(problem);

        assertNotEquals(newton.lastStep().residuals(), relaxed.lastStep().residuals());
        assertEquals(
                Models.fault(newton).slip(),
                Models.fault(relaxed).slip(),
                1e-7 * Models.fault(newton).slip());
    }

    @Test
    void aStepThatFailsIsCutAndOneThatKeepsFailingIsReported() {
        Mesh mesh = Models.crossed().build();
        Problem problem = Models.sheared(mesh, FrictionLaw.coulomb(0.4, 0)).build();
        Solution cut = Scheme.DDR
                .solver(new FaultyLinearSolver(7), new IterationLimits(4, 0, 6), StandardLaws.all())
                .solve(problem);

        // Under proportional loading the parts lead to the same state as the whole.
        assertTrue(cut.lastStep().substeps() > 1);
        assertTrue(cut.warnings().get(0).contains("parts"));
        assertEquals(
                Models.fault(Scheme.DDR.solver().solve(problem)).slip(),
                Models.fault(cut).slip(),
                1e-7 * Models.fault(cut).slip());

        ContactSolver failing =
                new NewtonContactSolver(new DdrScheme(), new FaultyLinearSolver(Integer.MAX_VALUE), StandardLaws.all());
        assertEquals(
                NoSolutionException.Reason.NO_CONVERGENCE,
                assertThrows(NoSolutionException.class, () -> failing.solve(problem))
                        .reason());
    }
}
