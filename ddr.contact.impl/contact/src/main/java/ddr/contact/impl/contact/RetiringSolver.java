package ddr.contact.impl.contact;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A solver as a service. Once a bundle behind it goes away, it cancels the solves in flight and lets go of that bundle's classes. */
final class RetiringSolver implements ContactSolver {
    private final String scheme;
    private final int order;
    private volatile @Nullable ContactSolver delegate;

    /** The forms for refinement that callers still hold. */
    private final Set<RetiringSolver> forms = Collections.newSetFromMap(new WeakHashMap<>());

    RetiringSolver(ContactSolver delegate) {
        this.delegate = delegate;
        scheme = delegate.scheme();
        order = delegate.order();
    }

    synchronized void retire() {
        delegate = null;
        forms.forEach(RetiringSolver::retire);
    }

    @Override
    public String scheme() {
        return scheme;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public synchronized ContactSolver forRefinement(Mesh mesh, IntPredicate singular) {
        RetiringSolver form = new RetiringSolver(guarded(solver -> solver.forRefinement(mesh, singular)));
        forms.add(form);
        return form;
    }

    @Override
    public ProblemSize check(Problem problem, SolveOptions options, Monitor monitor) {
        return guarded(solver -> solver.check(problem, options, watching(monitor)));
    }

    @Override
    public Solution solve(Problem problem, SolveOptions options, Monitor monitor) {
        return guarded(solver -> solver.solve(problem, options, watching(monitor)));
    }

    @Override
    public Simulation open(Problem problem, SolveOptions options, Monitor monitor) {
        return new RetiringSimulation(guarded(solver -> solver.open(problem, options, watching(monitor))), this);
    }

    <T> T guarded(Function<ContactSolver, T> call) {
        ContactSolver solver = delegate;
        if (solver == null) {
            throw retired();
        }
        try {
            return call.apply(solver);
        } catch (CancelledException | LinkageError | IllegalStateException e) {
            // A refreshed bundle can load no more classes, which may strike before the next check for cancellation.
            if (delegate == null) {
                throw retired();
            }
            throw e;
        }
    }

    private CancelledException retired() {
        return new CancelledException("Cancelled: a bundle of the \"" + scheme
                + "\" solver was stopped or updated. Solve again once it is back.");
    }

    private Monitor watching(Monitor monitor) {
        return new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                monitor.progress(phase, fraction, detail);
            }

            @Override
            public void warning(String message) {
                monitor.warning(message);
            }

            @Override
            public boolean isCancelled() {
                return delegate == null || monitor.isCancelled();
            }
        };
    }
}
