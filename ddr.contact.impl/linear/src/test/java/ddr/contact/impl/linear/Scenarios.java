package ddr.contact.impl.linear;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/** Conditions as Newton's method sets them, and what they mean, written independently of the solver. */
final class Scenarios {
    static final double[] ZERO = new double[9];
    static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    private Scenarios() {}

    static NodeCondition fixed(int node) {
        return new NodeCondition(node, ZERO, ZERO, ZERO);
    }

    static NodeCondition sprung(int node, double stiffness) {
        return new NodeCondition(
                node,
                IDENTITY,
                Arrays.stream(IDENTITY).map(entry -> stiffness * entry).toArray(),
                ZERO);
    }

    /** Slides on a plane, against a spring across the direction of slip. */
    static NodeCondition sliding(int node, Vector3 normal, double stiffness, double friction) {
        Vector3 along = unit(normal.cross(new Vector3(1, 2, 0.1)));
        Vector3 across = normal.cross(along);
        double[] free = outer(-1, normal, normal);
        Arrays.setAll(free, k -> free[k] + IDENTITY[k]);
        return new NodeCondition(node, free, outer(stiffness, across, across), outer(friction, along, normal));
    }

    /** A fixed bottom, and the given condition on each fracture face. */
    static List<NodeCondition> resting(Lattice lattice, IntFunction<NodeCondition> contact) {
        List<NodeCondition> conditions = new ArrayList<>();
        Arrays.stream(lattice.bottomNodes()).mapToObj(Scenarios::fixed).forEach(conditions::add);
        Arrays.stream(lattice.contactNodes()).mapToObj(contact).forEach(conditions::add);
        return conditions;
    }

    /** A fixed bottom, slanting rollers on top, and faces that stick, slide, are open or have no condition at all. */
    static List<NodeCondition> mixed(Lattice lattice, double friction, long seed) {
        Random random = new Random(seed);
        int stuck = lattice.contactNodes()[0];
        List<NodeCondition> conditions = resting(lattice, node -> {
            double stiffness = lattice.stiffness() * Math.pow(10, random.nextDouble(-8, 5));
            return switch (node == stuck ? 0 : random.nextInt(4)) {
                case 0 -> fixed(node);
                case 1 -> sprung(node, random.nextBoolean() ? stiffness : 0);
                default -> sliding(node, unit(new Vector3(random.nextDouble(), 0.2, 2)), stiffness, friction);
            };
        });
        conditions.removeIf(condition ->
                Arrays.equals(condition.free(), IDENTITY) && condition.spring()[0] == 0);
        Vector3 slant = unit(new Vector3(1, -1, 3));
        Arrays.stream(lattice.topNodes()).forEach(node -> conditions.add(sliding(node, slant, 0, 0)));
        return conditions;
    }

    static double[] load(Lattice lattice, long seed) {
        return new Random(seed).doubles(3L * lattice.nodeCount(), -1, 2).toArray();
    }

    /** Solves the equations of {@link NodeCondition} by dense elimination. */
    static double[] denseSolution(DMatrixRMaj matrix, List<NodeCondition> conditions, double[] b) {
        SimpleMatrix left = new SimpleMatrix(matrix);
        SimpleMatrix right = new SimpleMatrix(b);
        SimpleMatrix identity = SimpleMatrix.identity(3);
        for (NodeCondition condition : conditions) {
            int at = 3 * condition.node();
            SimpleMatrix free = block(condition.free());
            SimpleMatrix projection = free.mult(identity.plus(block(condition.transfer())));
            left.insertIntoThis(at, 0, projection.mult(left.rows(at, at + 3)));
            right.insertIntoThis(at, 0, projection.mult(right.rows(at, at + 3)));
            SimpleMatrix added = free.mult(block(condition.spring()))
                    .plus(identity.minus(free).scale(matrix.get(at, at)));
            left.insertIntoThis(
                    at, at, left.extractMatrix(at, at + 3, at, at + 3).plus(added));
        }
        return left.solve(right).getDDRM().data;
    }

    /** Returns the norm of the residual at x over that at zero. */
    static double reduction(LinearSystem system, List<NodeCondition> conditions, double[] b, double[] x) {
        return residual(system, conditions, b, x) / residual(system, conditions, b, new double[x.length]);
    }

    static double relativeDistance(double[] expected, double[] actual) {
        return new SimpleMatrix(expected).minus(new SimpleMatrix(actual)).normF() / new SimpleMatrix(expected).normF();
    }

    private static double residual(LinearSystem system, List<NodeCondition> conditions, double[] b, double[] x) {
        double[] product = new double[x.length];
        system.multiply(x, product);
        SimpleMatrix residual = new SimpleMatrix(b).minus(new SimpleMatrix(product));
        SimpleMatrix motion = new SimpleMatrix(x);
        for (NodeCondition condition : conditions) {
            int at = 3 * condition.node();
            SimpleMatrix force =
                    SimpleMatrix.identity(3).plus(block(condition.transfer())).mult(residual.rows(at, at + 3));
            residual.insertIntoThis(
                    at,
                    0,
                    block(condition.free())
                            .mult(force.minus(block(condition.spring()).mult(motion.rows(at, at + 3)))));
        }
        return residual.normF();
    }

    private static SimpleMatrix block(double[] entries) {
        return new SimpleMatrix(3, 3, true, entries);
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.norm());
    }

    private static double[] outer(double factor, Vector3 left, Vector3 right) {
        double[] block = new double[9];
        Arrays.setAll(block, k -> factor * left.get(k / 3) * right.get(k % 3));
        return block;
    }
}
