package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.NodeCondition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of one solve, in the solver's numbering. They never alter the matrix: with F the projectors, S the springs and T the
 * transfers, the system is F ((I + T) A + S) x = F (I + T) b on vectors with F x = x, and F A F + S is its symmetric part.
 */
final class Conditions {
    private static final int CHUNK = 1024;

    private final List<Constraint> constraints;
    private final @Nullable Constraint[] byNode;
    private final Workers workers;

    private Conditions(List<Constraint> constraints, int nodeCount, Workers workers) {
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

    static Conditions none(int nodeCount, Workers workers) {
        return new Conditions(List.of(), nodeCount, workers);
    }

    /** Returns the caller's next conditions, renumbered. Those that stay as they are keep their objects. */
    Conditions next(List<NodeCondition> conditions, Permutation order, SymmetricMatrix matrix) {
        NodeCondition[] given = conditions.toArray(new NodeCondition[0]);
        Constraint[] next = new Constraint[given.length];
        Chunks.run(workers, given.length, CHUNK, (worker, from, to) -> {
            for (int k = from; k < to; k++) {
                int node = order.newOf(given[k].node());
                Constraint known = at(node);
                next[k] = known != null && known.matches(given[k]) ? known : new Constraint(node, given[k], matrix);
            }
        });
        return new Conditions(List.of(next), byNode.length, workers);
    }

    List<Constraint> all() {
        return constraints;
    }

    @Nullable
    Constraint at(int node) {
        return byNode[node];
    }

    /** Runs an action, which touches its own node alone, on every constraint in parallel. */
    void forEach(Consumer<Constraint> action) {
        Chunks.run(workers, constraints.size(), CHUNK, (worker, from, to) -> {
            for (int k = from; k < to; k++) {
                action.accept(constraints.get(k));
            }
        });
    }

    Conditions without(BitSet nodes) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (!nodes.get(constraint.node)) {
                kept.add(constraint);
            }
        }
        return new Conditions(kept, byNode.length, workers);
    }

    /** Returns these conditions, but with the older one wherever that is close enough to serve a preconditioner. */
    Conditions preferring(Conditions older) {
        List<Constraint> chosen = new ArrayList<>(constraints.size());
        for (Constraint constraint : constraints) {
            Constraint old = older.at(constraint.node);
            chosen.add(old != null && old.resembles(constraint) ? old : constraint);
        }
        return new Conditions(chosen, byNode.length, workers);
    }

    /** Returns the nodes whose constraint is not the very same as under other conditions. */
    BitSet changedSince(Conditions other) {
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

    boolean symmetric() {
        return constraints.stream().noneMatch(constraint -> constraint.transfers);
    }

    boolean finite() {
        return constraints.stream().allMatch(constraint -> constraint.finite);
    }

    /** Turns forces r into F (I + T) r. */
    void project(double[] forces) {
        forEach(constraint -> constraint.project(forces));
    }

    /** Turns A x into the system's left side. */
    void complete(double[] x, double[] product) {
        forEach(constraint -> {
            int at = 3 * constraint.node;
            constraint.transform(constraint.projection, product);
            Blocks.addColumn(constraint.spring, 0, x[at], x[at + 1], x[at + 2], product, at);
        });
    }

    /** Removes the held directions from a vector. */
    void hold(double[] x) {
        forEach(constraint -> constraint.transform(constraint.free, x));
    }
}
