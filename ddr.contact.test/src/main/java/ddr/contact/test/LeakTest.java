package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.osgi.framework.Bundle;

/** An updated bundle leaves nothing behind, even if its solutions are kept. */
class LeakTest {
    private static final int CYCLES = 100;
    private static final List<String> MODULES = List.of("scheme.ddr", "scheme.bubble", "linear", "contact");
    private static final SolveOptions OPTIONS =
            SolveOptions.DEFAULT.withThreads(2).withReconstruction(true);

    private final List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();

    @Test
    @Timeout(600)
    void aHundredUpdatesLeaveNoClassLoaderAndNoThread() throws Exception {
        Problem problem = Problems.compressed();
        Set<Thread> before = Leftovers.allThreads();
        List<Solution> kept = new ArrayList<>();

        for (int cycle = 0; cycle < CYCLES; cycle++) {
            String module = MODULES.get(cycle % MODULES.size());
            kept.add(Osgi.solver(module.equals("scheme.ddr") ? "ddr" : "bubble").solve(problem, OPTIONS, Monitor.NONE));
            replace(Osgi.bundle(module));
        }

        assertEquals(List.of(), Leftovers.survivors(oldLoaders));
        assertEquals(List.of(), newThreads(before));
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            Problems.assertAgree(kept.get(cycle % MODULES.size()), kept.get(cycle));
        }
    }

    @Test
    void aSolutionStaysReadableAfterAllThatMadeItHasGone() throws Exception {
        Solution kept =
                Osgi.solver("bubble").solve(Problems.example(Monitor.NONE).problem(), OPTIONS, Monitor.NONE);
        List<Object> before = contents(kept);

        for (String module :
                List.of("scheme.bubble", "polytope", "linear", "cholesky", "contact", "casefile", "mesh")) {
            replace(Osgi.bundle(module));
        }

        assertEquals(List.of(), Leftovers.survivors(oldLoaders));
        assertEquals(before, contents(kept));
    }

    @Test
    void aSolverThatIsKeptDoesNotPinItsScheme() throws Exception {
        ContactSolver kept = Osgi.solver("ddr");
        assertTrue(kept.solve(Problems.compressed()).converged());

        replace(Osgi.bundle("scheme.ddr"));

        assertEquals(List.of(), Leftovers.survivors(oldLoaders));
        assertEquals("ddr", kept.scheme());
    }

    @Test
    void aPinnedClassLoaderIsNoticed() throws Exception {
        Discretisation pin = Osgi.service(Discretisation.class);

        replace(Osgi.bundle("scheme.ddr"));

        assertEquals(1, Leftovers.survivors(oldLoaders).size());
        assertEquals("ddr", pin.scheme());
    }

    private void replace(Bundle bundle) throws Exception {
        oldLoaders.add(new WeakReference<>(Osgi.loader(bundle)));
        Change.UPDATE_AND_REFRESH.applyTo(bundle);
    }

    /** The framework starts and ends threads of its own as it needs them. */
    private static List<String> newThreads(Set<Thread> before) {
        return Leftovers.allThreads().stream()
                .filter(thread -> !before.contains(thread))
                .map(Thread::getName)
                .filter(name -> !name.matches(".*(Equinox|SCR ).*"))
                .toList();
    }

    private static List<Object> contents(Solution solution) {
        Step step = solution.lastStep();
        return List.of(
                List.copyOf(step.faces()),
                step.fractures().values().stream()
                        .map(FractureSummary::normalTraction)
                        .toList(),
                Map.copyOf(step.reactions()),
                step.stress(0),
                step.displacement(0),
                step.displacementField().orElseThrow().value(0, Vector3.ZERO),
                step.jumpField().orElseThrow().value(0, Vector3.ZERO),
                solution.split().mesh().cellCentre(0));
    }
}
