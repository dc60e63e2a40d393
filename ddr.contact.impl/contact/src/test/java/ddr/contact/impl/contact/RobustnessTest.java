package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RobustnessTest {
    /** Seeds between the system properties {@code from} and {@code networks}, and five that limit analysis cannot decide, under both schemes. */
    static Stream<Arguments> networks() {
        return IntStream.concat(
                        IntStream.range(Integer.getInteger("from", 0), Integer.getInteger("networks", 10)),
                        IntStream.of(95, 99, 129, 173, 381))
                .distinct()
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
            ContactConditions.check(problem, failure.partial(), scheme, SolveOptions.DEFAULT.load());
            double time = problem.times().get(failure.partial().steps().size());

            assertTrue(
                    Statics.provesNoEquilibrium(problem, time) || Statics.provesRunaway(problem, time),
                    failure.getMessage());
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
    void aBlockThatFrictionHoldsIsNotProvedToRunAway() {
        Mesh mesh = Models.halved(2).build();
        DoubleFunction<Problem> pushed = shear -> Problem.on(mesh)
                .material(Models.rock().density(0).build())
                .fracture(Models.fault(mesh, FrictionLaw.coulomb(0.2, 0)))
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Boundary.on(mesh.surface("top"))
                        .traction(VectorField.constant(shear, 0, -1e6))
                        .build())
                .build();
        assertFalse(Statics.provesRunaway(pushed.apply(0.19e6), 1));
        assertTrue(Statics.provesRunaway(pushed.apply(0.21e6), 1));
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
