package ddr.contact.shell.commands;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A solve that may have stopped short.
 *
 * @param solution the steps that were solved
 * @param failure why there are no more, if any is missing
 */
record Attempt(Solution solution, Optional<NoSolutionException> failure) {

    static Attempt solve(ContactSolver solver, Problem problem, SolveOptions options, Monitor monitor) {
        return of(() -> solver.solve(problem, options, monitor), monitor);
    }

    static Attempt of(Supplier<Solution> solve, Monitor monitor) {
        Attempt attempt;
        try {
            attempt = new Attempt(solve.get(), Optional.empty());
        } catch (NoSolutionException e) {
            attempt = new Attempt(e.partial(), Optional.of(e));
        }
        attempt.solution().warnings().forEach(monitor::warning);
        return attempt;
    }

    /** Returns the solution if it is complete, and throws the failure otherwise. */
    Solution completed() {
        if (failure.isPresent()) {
            throw failure.get();
        }
        return solution;
    }
}
