package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RealJointRobustnessTest {
    static Stream<Arguments> networks() {
        // In 262 and 374 a dilated joint slides back, and in 282 a block runs away once its joints have weakened.
        return IntStream.concat(
                        IntStream.range(Integer.getInteger("from", 0), Integer.getInteger("networks", 10)),
                        IntStream.of(262, 282, 374))
                .distinct()
                .boxed()
                .map(seed -> Arguments.of(Scheme.values()[seed % 2], seed));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void aRandomNetworkWithAnyLawsNeverFailsToConverge(Scheme scheme, int seed) {
        Problem problem = RandomProblem.withRealJoints(seed);
        Solution solution;
        try {
            solution = scheme.solver().solve(problem, SolveOptions.DEFAULT.withThreads(1), Monitor.NONE);
        } catch (NoSolutionException failure) {
            assertNotEquals(NoSolutionException.Reason.NO_CONVERGENCE, failure.reason(), failure.getMessage());
            solution = failure.partial();
        }
        Equilibrium.check(problem, solution, scheme, SolveOptions.DEFAULT.load());
    }

    @Test
    void aDilatedJointWithNoNearbyStateIsUnstable() {
        Problem problem = RandomProblem.withRealJoints(258);

        NoSolutionException failure = assertThrows(
                NoSolutionException.class,
                () -> Scheme.DDR.solver().solve(problem, SolveOptions.DEFAULT.withThreads(1), Monitor.NONE));
        assertEquals(NoSolutionException.Reason.UNSTABLE, failure.reason());
        Equilibrium.check(problem, failure.partial(), Scheme.DDR, SolveOptions.DEFAULT.load());
    }
}
