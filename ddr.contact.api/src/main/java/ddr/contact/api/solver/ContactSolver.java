package ddr.contact.api.solver;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import java.util.function.IntPredicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Solves contact problems with one scheme. There is one service for each installed scheme, with the properties
 * {@link Discretisation#SCHEME} and {@link Discretisation#ORDER}; the best scheme has the highest ranking.
 */
@ProviderType
public interface ContactSolver {
    /** The service property that holds the id of the scheme's bundle, a long. */
    String SCHEME_BUNDLE = "scheme.bundle";

    /** Returns the scheme's name. */
    String scheme();

    /** Returns the degree of the polynomials that the scheme reproduces. */
    int order();

    /** Returns this solver with the scheme's form {@link Discretisation#forRefinement for refinement}. */
    ContactSolver forRefinement(Mesh mesh, IntPredicate singular);

    /**
     * Finds what {@link #solve} would refuse before it assembles, and the problem's size.
     *
     * @throws InputException if boundary values contradict each other, a value is out of range, or memory is too small
     * @throws NoSolutionException if the supports leave a body free to move
     * @throws CancelledException if cancelled, or if the scheme's bundle stops
     */
    ProblemSize check(Problem problem, SolveOptions options, Monitor monitor);

    /**
     * Prepares to solve one time after another.
     *
     * @throws InputException as {@link #check} does
     * @throws NoSolutionException if the supports leave a body free to move
     * @throws CancelledException if cancelled, or if the scheme's bundle stops
     */
    Simulation open(Problem problem, SolveOptions options, Monitor monitor);

    /**
     * Solves every load step, and keeps them all in memory.
     *
     * @throws InputException as {@link #check} does
     * @throws NoSolutionException if a step has no equilibrium or does not converge; it holds the steps before
     * @throws CancelledException if cancelled, or if the scheme's bundle stops
     */
    Solution solve(Problem problem, SolveOptions options, Monitor monitor);

    /** Solves with the default options and no monitor. */
    default Solution solve(Problem problem) {
        return solve(problem, SolveOptions.DEFAULT, Monitor.NONE);
    }
}
