package ddr.contact.api.solver;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** Says how accurate a solution is, and refines a mesh until it is accurate enough. */
@ProviderType
public interface AccuracyControl {
    /**
     * Returns a rough estimate from the fractures alone, which costs next to nothing.
     *
     * @param order that of the scheme, as {@link ContactSolver#order} gives it
     */
    Accuracy assess(Solution solution, int order);

    /**
     * Solves on finer and finer meshes until the estimated error is below what is asked, and keeps all steps in memory. If memory runs short
     * first, it returns the best solution with a warning. The solution is on a mesh of its own, with groups of the same names and tags.
     *
     * @throws InputException if the request cannot be met, or as {@link ContactSolver#solve} does
     * @throws NoSolutionException if there is none on one of the meshes
     */
    Solution solve(ContactSolver solver, Problem problem, SolveOptions options, double asked, Monitor monitor);
}
