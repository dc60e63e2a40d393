package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Solving through the services. */
class ServicesTest {
    @AfterEach
    void restore() throws BundleException {
        Osgi.restore();
    }

    @Test
    void runsInEquinox() {
        assertEquals("org.eclipse.osgi", Osgi.context().getBundle(0).getSymbolicName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ddr", "bubble"})
    void eachSchemeCarriesTheExactTraction(String scheme) {
        Solution solution = Osgi.solver(scheme).solve(Problems.compressed());

        assertEquals(scheme, solution.scheme());
        double exact = Problems.YOUNG * Problems.SHORTENING;
        assertEquals(exact, Problems.joint(solution.lastStep()).normalTraction(), 1e-8 * exact);
    }

    @Test
    void eachSchemeHasOneSolverAndTheBestComesFirst() {
        assertEquals(List.of("ddr", "bubble"), Osgi.schemes());
        assertEquals("ddr", Osgi.service(ContactSolver.class).scheme());
    }

    @ParameterizedTest
    @CsvSource({"ddr, 2", "bubble, 1"})
    void aSolverHasThePropertiesOfItsScheme(String scheme, int order) {
        Bundle bundle = Osgi.bundle("scheme." + scheme);
        ServiceReference<?> discretisation = bundle.getRegisteredServices()[0];
        ServiceReference<ContactSolver> solver =
                Osgi.solvers().get(Osgi.schemes().indexOf(scheme));

        assertEquals(order, solver.getProperty(Discretisation.ORDER));
        assertEquals(order, Osgi.solver(scheme).order());
        assertEquals(bundle.getBundleId(), solver.getProperty(ContactSolver.SCHEME_BUNDLE));
        assertEquals(
                discretisation.getProperty(Constants.SERVICE_RANKING), solver.getProperty(Constants.SERVICE_RANKING));
    }

    @Test
    void solversComeAndGoWithTheirSchemeAndKeepTheirRank() throws BundleException {
        Osgi.bundle("scheme.ddr").stop();
        assertEquals(List.of("bubble"), Osgi.schemes());

        Osgi.bundle("scheme.ddr").start();
        assertEquals(List.of("ddr", "bubble"), Osgi.schemes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "contact"})
    void thereIsNoSolverWithout(String module) throws BundleException {
        Osgi.bundle(module).stop();
        assertEquals(List.of(), Osgi.schemes());

        Osgi.bundle(module).start();
        assertEquals(List.of("ddr", "bubble"), Osgi.schemes());
    }

    @Test
    void aSolverThatWasKeptRefusesToWorkOnceItsSchemeHasGone() throws BundleException {
        ContactSolver kept = Osgi.solver("ddr");
        Osgi.bundle("scheme.ddr").stop();
        Osgi.bundle("scheme.ddr").start();

        CancelledException refusal = assertThrows(CancelledException.class, () -> kept.solve(Problems.compressed()));
        assertTrue(refusal.toString().contains("\"ddr\""), refusal::toString);
    }

    @ParameterizedTest
    @CsvSource({"ddr, ddr", "ddr, bubble", "bubble, bubble"})
    void twoSolvesRunAtOnce(String first, String second) throws Exception {
        Problem small = Problems.sheared(2);
        Problem larger = Problems.sheared(4);
        HeldJob<Solution> one = HeldJob.start(
                Moment.LINEAR_SOLVE, monitor -> Osgi.solver(first).solve(small, SolveOptions.DEFAULT, monitor));
        HeldJob<Solution> other = HeldJob.start(
                Moment.ASSEMBLY, monitor -> Osgi.solver(second).solve(larger, SolveOptions.DEFAULT, monitor));

        FutureTask<Solution> meanwhile = new FutureTask<>(one::finish);
        new Thread(meanwhile).start();
        Solution last = other.finish();

        Problems.assertAgree(Osgi.solver(first).solve(small), meanwhile.get());
        Problems.assertAgree(Osgi.solver(second).solve(larger), last);
    }
}
