package ddr.contact.impl.linear;

import ddr.contact.api.linear.NodeCondition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of one solve, in the solver's numbering. They never alter the matrix: with F the projectors, S the springs and T the
 * transfers, the system is F ((I + T) A + S) x = F (I + T) b on vectors with F x = x, and F A F + S is its symmetric part.
 */
final class Conditions {
    private final List<Constraint> constraints;
    private final @Nullable Constraint[] byNode;

    private Conditions(List<Constraint> constraints, int nodeCount) {
        this.constraints = constraints;
        byNode = new Constraint[nodeCount];
        for (Constraint constraint : constraints) {
            if (byNode[constraint.node] != null) {
                throw new IllegalArgumentException("A node has two conditions.");
            }
            byNode[constraint.node] = constraint;
        }
    }

    static Conditions none(int nodeCount) {
        return new Conditions(List.of(), nodeCount);
    }

    /** Renumbers the caller's conditions. Those that are as they were in the previous solve keep their objects. */
    static Conditions of(List<NodeCondition> conditions, Permutation order, SymmetricMatrix matrix, Conditions previous) {
        List<Constraint> constraints = new ArrayList<>(conditions.size());
        for (NodeCondition condition : conditions) {
            int node = order.newOf(condition.node());
            Constraint known = previous.at(node);
            constraints.add(known != null && known.matches(condition) ? known : new Constraint(node, condition, matrix));
        }
        return new Conditions(constraints, matrix.size());
    }

    List<Constraint> all() {
        return constraints;
    }

    @Nullable
    Constraint at(int node) {
        return byNode[node];
    }

    Conditions without(BitSet nodes) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : constraints) {
            if (!nodes.get(constraint.node)) {
                kept.add(constraint);
            }
        }
        return new Conditions(kept, byNode.length);
    }

    boolean symmetric() {
        for (Constraint constraint : constraints) {
            if (constraint.transfers) {
                return false;
            }
        }
        return true;
    }

    boolean finite() {
        for (Constraint constraint : constraints) {
            if (!constraint.finite()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the nodes at which the symmetric part differs from that under other conditions. */
    BitSet changedSince(Conditions other) {
        BitSet changed = new BitSet(byNode.length);
        for (Constraint constraint : constraints) {
            Constraint old = other.at(constraint.node);
            if (old == null || !Arrays.equals(old.free, constraint.free) || !Arrays.equals(old.spring, constraint.spring)) {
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

    /** Turns forces r into F (I + T) r. */
    void project(double[] forces) {
        for (Constraint constraint : constraints) {
            constraint.transform(constraint.projection, forces);
        }
    }

    /** Turns A x into the system's left side. */
    void complete(double[] x, double[] product) {
        for (Constraint constraint : constraints) {
            int at = 3 * constraint.node;
            constraint.transform(constraint.projection, product);
            Blocks.addColumn(constraint.spring, 0, x[at], x[at + 1], x[at + 2], product, at);
        }
    }

    /** Removes the held directions from a vector. */
    void hold(double[] x) {
        for (Constraint constraint : constraints) {
            constraint.transform(constraint.free, x);
        }
    }
}
