package ddr.contact.example.host;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Follows solvers as they come and go, and solves one problem with each. */
@Component(immediate = true)
public final class Host {
    /** The framework calls back on its own threads, which must not be kept waiting. */
    private final ExecutorService jobs = Executors.newSingleThreadExecutor();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSolver(ContactSolver solver) {
        System.out.println(solver.scheme() + ": arrived, of order " + solver.order());
        jobs.execute(() -> solve(solver));
        jobs.execute(() -> couple(solver));
    }

    void removeSolver(ContactSolver solver) {
        System.out.println(solver.scheme() + ": left");
    }

    /** The interrupt cancels a solve in flight. */
    @Deactivate
    void stop() {
        jobs.shutdownNow();
    }

    private static void solve(ContactSolver solver) {
        String scheme = solver.scheme();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                System.out.println(scheme + ": " + phase + " " + detail);
            }
        };
        try {
            Solution solution = solver.solve(Column.problem(), SolveOptions.DEFAULT, monitor);
            solution.lastStep().fractures().forEach((name, fracture) -> {
                double megapascals = fracture.normalTraction() / 1e6;
                System.out.printf(Locale.ROOT, "%s: %s carries %.6f MPa%n", scheme, name, megapascals);
            });
        } catch (CancelledException | InputException | NoSolutionException e) {
            System.out.println(scheme + ": " + e.getMessage());
        }
    }

    private static void couple(ContactSolver solver) {
        try {
            double megapascals = Undrained.press(solver).faces().get(0).normalTraction() / 1e6;
            System.out.printf(Locale.ROOT, "%s: undrained, the joint carries %.4f MPa%n", solver.scheme(), megapascals);
        } catch (CancelledException e) {
            System.out.println(solver.scheme() + ": " + e.getMessage());
        }
    }
}
