package ddr.contact.impl.linear.krylov;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.linear.sparse.Block3;
import java.util.Arrays;

/** The condition of one node, with what follows from it and the node's diagonal block D. */
public final class Constraint {
    private static final double ROUNDING = 4 * Math.ulp(1.0);
    private static final double SIMILAR = 0.1;

    public final int node;

    /** The projector F. */
    public final double[] free;

    /** F S F. */
    public final double[] spring;

    /** F S F with the tangent added, which preconditioners leave out. */
    public final double[] stiffness;

    /** F (I + T). */
    public final double[] projection;

    final boolean unsymmetric;
    public final boolean fixed;
    final boolean finite;

    /** F S F, and a stiffness of the size of D in the held directions, which makes F D F regular. */
    public final double[] addend;

    /** The inverse of D + S on the free directions. */
    public final double[] inverse = new double[Block3.SIZE];

    /**
     * The share of a coarse motion that the node follows: none where it is held, and little against a stiff spring. The coarse
     * matrices then never see a spring much stiffer than the rock, which would lock them.
     */
    public final double[] following;

    private final NodeCondition origin;

    Constraint(int node, NodeCondition condition, double[] rock) {
        this.node = node;
        origin = condition;
        free = condition.free();
        spring = projected(condition.spring());
        projection = Block3.product(free, condition.transfer());
        stiffness = projected(condition.tangent());
        unsymmetric = Block3.squaredNorm(projection, 0) + Block3.squaredNorm(stiffness, 0) != 0;
        Block3.add(1, spring, 0, stiffness, 0);
        Block3.add(1, free, 0, projection, 0);
        fixed = Block3.squaredNorm(free, 0) == 0;
        finite = Double.isFinite(Block3.squaredNorm(stiffness, 0) + Block3.squaredNorm(projection, 0));

        double scale = Block3.meanDiagonal(rock, 0);
        double[] freeRock = projected(rock);
        double[] held = Block3.identity();
        Block3.add(-1, free, 0, held, 0);
        addend = spring.clone();
        Block3.add(scale > 0 ? scale : 1, held, 0, addend, 0);
        double[] diagonal = freeRock.clone();
        Block3.add(1, addend, 0, diagonal, 0);
        Block3.invert(diagonal, 0, inverse, 0);
        System.arraycopy(projected(inverse), 0, inverse, 0, Block3.SIZE);
        following = Block3.squaredNorm(spring, 0) == 0 ? free : Block3.product(inverse, freeRock);
    }

    /** Tells whether the same directions are held, and the springs differ little. */
    boolean resembles(Constraint other) {
        double difference = 0;
        for (int k = 0; k < Block3.SIZE; k++) {
            difference += (spring[k] - other.spring[k]) * (spring[k] - other.spring[k]);
        }
        return difference <= SIMILAR * SIMILAR * Block3.squaredNorm(spring, 0) && Arrays.equals(free, other.free);
    }

    boolean matches(NodeCondition condition) {
        return origin.equals(condition)
                || (Arrays.equals(free, condition.free())
                        && Arrays.equals(origin.spring(), condition.spring())
                        && Arrays.equals(origin.transfer(), condition.transfer())
                        && Arrays.equals(origin.tangent(), condition.tangent()));
    }

    /** Turns a load r into F (I + T) r. What rounding leaves of a force that is wholly held cannot be balanced, and is dropped. */
    void project(double[] load) {
        double before = Vector3.of(load, 3 * node).norm();
        transform(projection, load);
        transform(free, load);
        if (Vector3.of(load, 3 * node).norm() < ROUNDING * before) {
            clear(load);
        }
    }

    /** Multiplies this node's entries of a vector by a block. */
    public void transform(double[] block, double[] vector) {
        int at = 3 * node;
        double x = vector[at];
        double y = vector[at + 1];
        double z = vector[at + 2];
        clear(vector);
        Block3.addColumn(block, 0, x, y, z, vector, at);
    }

    /** Keeps of this node's residual the share that does work on a coarse motion. */
    public void passOn(float[] residual, int stride) {
        int at = stride * node;
        double x = residual[at];
        double y = residual[at + 1];
        double z = residual[at + 2];
        for (int axis = 0; axis < 3; axis++) {
            residual[at + axis] = (float) (x * following[axis] + y * following[3 + axis] + z * following[6 + axis]);
        }
    }

    private void clear(double[] vector) {
        vector[3 * node] = 0;
        vector[3 * node + 1] = 0;
        vector[3 * node + 2] = 0;
    }

    private double[] projected(double[] block) {
        return Block3.product(free, Block3.product(block, free));
    }
}
