package ddr.contact.impl.linear.condensed;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseLu;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.sparse.Block3;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The LU factorisation of the dense system in the directions that are free under some conditions, friction included. */
final class FreeFactor implements AutoCloseable {
    private final DenseMatrix matrix;
    private final NodeConstraints conditions;

    /** For each free direction: its node, the direction, and the combination of the node's forces that its equation takes. */
    private final int[] nodes;

    private final double[] directions;
    private final double[] tests;
    private final double[] reduced;
    private final DenseLu lu;

    /** Allocates; the conditions must leave some direction free. */
    FreeFactor(DenseMatrix matrix, NodeConstraints conditions, DenseRoutines routines, Workers workers) {
        this.matrix = matrix;
        this.conditions = conditions;
        int count = freeDirections(conditions, matrix.size());
        nodes = new int[count];
        directions = new double[3 * count];
        tests = new double[3 * count];
        reduced = new double[count];
        int next = 0;
        for (int node = 0; node < matrix.size(); node++) {
            next = addDirections(node, next);
        }
        lu = new DenseLu(count, routines, workers);
    }

    static int freeDirections(NodeConstraints conditions, int nodeCount) {
        return IntStream.range(0, nodeCount)
                .map(node -> rank(conditions.at(node)))
                .sum();
    }

    boolean factorise() {
        return lu.factorise(this::line);
    }

    /** Tells whether a node is free in about the same directions under another constraint. */
    boolean covers(Constraint other) {
        return rank(conditions.at(other.node)) >= rank(other);
    }

    void solve(double[] b, double[] x) {
        for (int k = 0; k < nodes.length; k++) {
            reduced[k] = dot(directions, k, b, nodes[k]);
        }
        lu.solve(reduced);
        Arrays.fill(x, 0);
        for (int k = 0; k < nodes.length; k++) {
            for (int axis = 0; axis < 3; axis++) {
                x[3 * nodes[k] + axis] += reduced[k] * directions[3 * k + axis];
            }
        }
    }

    @Override
    public void close() {
        lu.close();
    }

    private static int rank(@Nullable Constraint constraint) {
        return constraint == null ? 3 : (int) Math.round(3 * Block3.meanDiagonal(constraint.free, 0));
    }

    /** Takes an orthonormal basis of a projector's range from its columns, the longest first. */
    private int addDirections(int node, int first) {
        Constraint constraint = conditions.at(node);
        double[] left = constraint == null ? Block3.identity() : constraint.free.clone();
        double[] projection = constraint == null ? Block3.identity() : constraint.projection;
        int end = first + rank(constraint);
        for (int k = first; k < end; k++) {
            int longest = left[0] >= left[4] && left[0] >= left[8] ? 0 : left[4] >= left[8] ? 1 : 2;
            Vector3 direction = Vector3.of(left, 3 * longest).times(1 / Math.sqrt(left[4 * longest]));
            nodes[k] = node;
            for (int i = 0; i < Block3.SIZE; i++) {
                directions[3 * k + i % 3] = direction.get(i % 3);
                left[i] -= direction.get(i / 3) * direction.get(i % 3);
            }
            Block3.addRow(direction.x(), direction.y(), direction.z(), projection, 0, tests, 3 * k);
        }
        return end;
    }

    private void line(boolean row, int index, int from, double[] line) {
        double[] own = row ? tests : directions;
        double[] others = row ? directions : tests;
        double[] forces = new double[matrix.rows.length];
        int node = nodes[index];
        matrix.addRows(
                3 * node,
                own[3 * index],
                own[3 * index + 1],
                own[3 * index + 2],
                forces,
                3 * nodes[from],
                forces.length);
        Constraint constraint = conditions.at(node);
        for (int k = from; k < nodes.length; k++) {
            line[k] = dot(others, k, forces, nodes[k]);
            if (nodes[k] == node && constraint != null) {
                line[k] += row ? stiffness(constraint, index, k) : stiffness(constraint, k, index);
            }
        }
    }

    private double stiffness(Constraint constraint, int row, int column) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += directions[3 * row + axis] * dot(constraint.stiffness, axis, directions, column);
        }
        return sum;
    }

    private static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
