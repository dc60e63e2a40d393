package ddr.contact.api.linear;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** An assembled matrix A and whatever speeds up a sequence of solves with it. It belongs to the thread that assembled it. */
@ConsumerType
public interface LinearSystem extends AutoCloseable {
    /** Writes A x, with no conditions, in full precision. */
    void multiply(double[] x, double[] product);

    /**
     * Solves A x = b, changed at some nodes. The caller makes sure that the system without transfers and tangents is positive definite.
     *
     * @param conditions at most one for each node
     * @param b the right side, which is left unchanged; in held directions it counts only through a transfer
     * @param x receives the solution, or the best found
     * @param tolerance the factor by which to reduce the Euclidean norm of the residual, from its value at x = 0
     */
    Outcome solve(List<NodeCondition> conditions, double[] b, double[] x, double tolerance);

    /** Tells whether {@link NodeCondition#tangent} is honoured. If not, it is always zero, and some laws take more Newton steps. */
    default boolean takesTangents() {
        return false;
    }

    /**
     * Eliminates all nodes but the contact nodes, if that makes the solves to come cheaper. The caller may ask again later, and closes
     * what it gets.
     *
     * @param supports the conditions of all other nodes, which only hold directions and will not change
     * @param solves about how many solves are to come
     */
    default Optional<CondensedSystem> condense(List<NodeCondition> supports, long solves) {
        return Optional.empty();
    }

    /** Names the dense routines that its factorisations have used so far, if any. */
    default Optional<String> denseRoutines() {
        return Optional.empty();
    }

    /** Returns what the user should know of the solves so far. */
    default List<String> warnings() {
        return List.of();
    }

    /** Frees memory. */
    @Override
    void close();

    /**
     * How a solve went.
     *
     * @param iterations how often a preconditioner or a factorisation was applied
     * @param reduction the residual's norm over its first value: above the tolerance if the solver gave up, and infinite if the matrix
     *     proved singular
     * @param method {@link LinearMethod#DIRECT} or {@link LinearMethod#ITERATIVE}, whichever was used last
     */
    record Outcome(int iterations, double reduction, LinearMethod method) {}
}
