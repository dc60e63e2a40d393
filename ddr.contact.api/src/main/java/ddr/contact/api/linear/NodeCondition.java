package ddr.contact.api.linear;

/**
 * Changes the three equations of one node. With r = b &minus; A x at that node, they become
 *
 * <pre>
 * free x = x                                  (held directions do not move)
 * free ((I + transfer) r &minus; (spring + tangent) x) = 0</pre>
 *
 * Each matrix is 3 by 3, stored by rows, and must not be changed. Immutable.
 */
public final class NodeCondition {
    private static final int BLOCK = 9;

    private final int node;
    private final double[] free;
    private final double[] spring;
    private final double[] transfer;
    private final double[] tangent;

    /**
     * Copies the matrices.
     *
     * @param free the orthogonal projector on the directions in which the node can move
     * @param spring a symmetric positive semi-definite stiffness
     * @param transfer turns the force in some directions into one in others, as Coulomb friction does; unless it is zero,
     *     the system is not symmetric
     */
    public NodeCondition(int node, double[] free, double[] spring, double[] transfer) {
        this(node, free, spring, transfer, new double[BLOCK]);
    }

    /**
     * Copies the matrices of a condition that only a system which {@link LinearSystem#takesTangents} is given.
     *
     * @param tangent any further stiffness, unsymmetric or negative too, which a preconditioner may leave out
     */
    public NodeCondition(int node, double[] free, double[] spring, double[] transfer, double[] tangent) {
        if (free.length != BLOCK || spring.length != BLOCK || transfer.length != BLOCK || tangent.length != BLOCK) {
            throw new IllegalArgumentException("Each matrix needs 9 entries.");
        }
        this.node = node;
        this.free = free.clone();
        this.spring = spring.clone();
        this.transfer = transfer.clone();
        this.tangent = tangent.clone();
    }

    /** Returns the node. */
    public int node() {
        return node;
    }

    /** Returns a copy of the projector on the free directions. */
    public double[] free() {
        return free.clone();
    }

    /** Returns a copy of the added stiffness. */
    public double[] spring() {
        return spring.clone();
    }

    /** Returns a copy of the transfer of force from held to free directions. */
    public double[] transfer() {
        return transfer.clone();
    }

    /** Returns a copy of the stiffness that need be neither symmetric nor positive. */
    public double[] tangent() {
        return tangent.clone();
    }
}
