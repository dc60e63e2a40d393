package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.Probe;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Changing a bundle during a solve. */
class SwapTest {
    private static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withThreads(2);

    private final Problem problem = Problems.sheared(2);

    @AfterEach
    void restore() throws BundleException {
        Osgi.restore();
    }

    static Stream<Arguments> changesToTheSolver() {
        return Stream.of("scheme.ddr", "scheme.bubble", "linear", "contact")
                .flatMap(module -> Arrays.stream(Change.values()).map(change -> Arguments.of(module, change)));
    }

    @ParameterizedTest(name = "{1} {0}")
    @MethodSource("changesToTheSolver")
    void aSolveIsCancelledClearlyAndCanBeRepeated(String module, Change change) throws Exception {
        assertCancelledAtEachMoment(module.equals("scheme.bubble") ? "bubble" : "ddr", Osgi.bundle(module), change);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polytope", "cholesky"})
    void refreshingALibraryCancelsClearly(String module) throws Exception {
        assertCancelledAtEachMoment("ddr", Osgi.bundle(module), Change.UPDATE_AND_REFRESH);
    }

    @ParameterizedTest
    @EnumSource
    void changingAnotherSchemeLeavesASolveAlone(Change change) throws Exception {
        Solution expected = Osgi.solver("bubble").solve(problem);
        HeldJob<Solution> job = start("bubble", Moment.ASSEMBLY);

        change.applyTo(Osgi.bundle("scheme.ddr"));

        Problems.assertAgree(expected, job.finish());
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow", "studies", "petsc"})
    void anOptionalBundleArrivesAndLeavesWithoutDisturbingASolve(String module) throws Exception {
        Solution expected = Osgi.solver("ddr").solve(problem);
        Osgi.bundle(module).stop();
        HeldJob<Solution> job = start("ddr", Moment.ASSEMBLY);
        Osgi.bundle(module).start();
        Osgi.bundle(module).stop();
        Problems.assertAgree(expected, job.finish());
    }

    @Test
    void aFormForRefinementRetiresWithItsSolver() throws Exception {
        ContactSolver form = Osgi.solver("ddr").forRefinement(problem.mesh(), vertex -> false);
        assertTrue(form.solve(problem).converged());
        Osgi.bundle("scheme.ddr").stop();
        assertThrows(CancelledException.class, () -> form.solve(problem));
    }

    @Test
    void whatNeedsAStoppedBundleNamesIt() throws Exception {
        Osgi.bundle("petsc").stop();
        Osgi.bundle("flow").stop();
        ContactSolver solver = Osgi.solver("ddr");
        assertTrue(assertThrows(InputException.class, () -> solver.solve(problem, OPTIONS.withRanks(2), Monitor.NONE))
                .toString()
                .contains("impl.petsc"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> solver.solve(problem.withProbe(new Probe("probe", Vector3.ZERO, List.of()))))
                .toString()
                .contains("impl.flow"));
    }

    private void assertCancelledAtEachMoment(String scheme, Bundle bundle, Change change) throws Exception {
        Solution expected = Osgi.solver(scheme).solve(problem);
        for (Moment moment : Moment.OF_A_SOLVE) {
            // The worst case is a first solve, which has most of its classes still to load.
            Change.UPDATE_AND_REFRESH.applyTo(bundle);
            HeldJob<Solution> job = start(scheme, moment);

            change.applyTo(bundle);

            String message = assertThrows(CancelledException.class, job::finish, moment::toString)
                    .toString();
            assertTrue(message.contains("\"" + scheme + "\"") && message.contains("stopped or updated"), message);
            assertEquals(List.of(), Leftovers.threads());
            bundle.start();
        }
        Problems.assertAgree(expected, Osgi.solver(scheme).solve(problem));
    }

    private HeldJob<Solution> start(String scheme, Moment moment) throws Exception {
        return HeldJob.start(moment, monitor -> Osgi.solver(scheme).solve(problem, OPTIONS, monitor));
    }
}
