package ddr.contact.impl.linear.krylov;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Permutation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of one solve, in the solver's numbering. They never alter the matrix: with F the projectors, S the springs and T the
 * transfers, the system is F ((I + T) A + S) x = F (I + T) b on vectors with F x = x, and F A F + S is its symmetric part.
 */
public final class NodeConstraints {
    private static final int CHUNK = 1024;

    private final List<Constraint> constraints;
    private final @Nullable Constraint[] byNode;
    private final Workers workers;

    private NodeConstraints(List<Constraint> constraints, int nodeCount, Workers workers) {
        this.constraints = constraints;
        this.workers = workers;
        byNode = new Constraint[nodeCount];
        for (Constraint constraint : constraints) {
            if (byNode[constraint.node] != null) {
                throw new IllegalArgumentException("A node has two conditions.");
            }
            byNode[constraint.node] = constraint;
        }
    }

    public static NodeConstraints none(int nodeCount, Workers workers) {
        return new NodeConstraints(List.of(), nodeCount, workers);
    }

    /** Returns the caller's next conditions, renumbered. Those that stay as they are keep their objects. */
    public NodeConstraints next(
            List<NodeCondition> conditions, Permutation order, IntFunction<double[]> diagonalBlocks) {
        NodeCondition[] given = conditions.toArray(new NodeCondition[0]);
        Constraint[] next = new Constraint[given.length];
        Chunks.run(workers, given.length, CHUNK, (worker, from, to) -> {
            for (int k = from; k < to; k++) {
                int node = order.newOf(given[k].node());
                Constraint known = at(node);
                next[k] = known != null && known.matches(given[k])
                        ? known
                        : new Constraint(node, given[k], diagonalBlocks.apply(node));
            }
        });
        return new NodeConstraints(List.of(next), byNode.length, workers);
    }

    public List<Constraint> all() {
        return constraints;
    }

    public @Nullable Constraint at(int node) {
        return byNode[node];
    }

    /** Runs an action, which touches its own node alone, on every constraint in parallel. */
    public void forEach(Consumer<Constraint> action) {
        Chunks.run(workers, constraints.size(), CHUNK, (worker, from, to) -> {
            for (int k = from; k < to; k++) {
                action.accept(constraints.get(k));
            }
        });
    }

    public NodeConstraints without(BitSet nodes) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (!nodes.get(constraint.node)) {
                kept.add(constraint);
            }
        }
        return new NodeConstraints(kept, byNode.length, workers);
    }

    /** Returns these conditions, but with the older one wherever that is close enough to serve a preconditioner. */
    public NodeConstraints preferring(NodeConstraints older) {
        List<Constraint> chosen = new ArrayList<>(constraints.size());
        for (Constraint constraint : constraints) {
            Constraint old = older.at(constraint.node);
            chosen.add(old != null && old.resembles(constraint) ? old : constraint);
        }
        return new NodeConstraints(chosen, byNode.length, workers);
    }

    /** Returns the nodes whose constraint is not the very same as under other conditions. */
    public BitSet changedSince(NodeConstraints other) {
        BitSet changed = new BitSet(byNode.length);
        for (Constraint constraint : constraints) {
            if (!constraint.equals(other.at(constraint.node))) {
                changed.set(constraint.node);
            }
        }
        for (Constraint old : other.constraints) {
            if (at(old.node) == null) {
                changed.set(old.node);
            }
        }
        return changed;
    }

    public boolean symmetric() {
        return constraints.stream().noneMatch(constraint -> constraint.unsymmetric);
    }

    public boolean finite() {
        return constraints.stream().allMatch(constraint -> constraint.finite);
    }

    /** Turns forces r into F (I + T) r. */
    public void project(double[] forces) {
        forEach(constraint -> constraint.project(forces));
    }

    /** Turns A x into the system's left side. */
    public void complete(double[] x, double[] product) {
        forEach(constraint -> {
            int at = 3 * constraint.node;
            constraint.transform(constraint.projection, product);
            Block3.addColumn(constraint.stiffness, 0, x[at], x[at + 1], x[at + 2], product, at);
        });
    }

    /** Removes the held directions from a vector. */
    public void hold(double[] x) {
        forEach(constraint -> constraint.transform(constraint.free, x));
    }
}
