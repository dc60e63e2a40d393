package ddr.contact.impl.petsc;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.linear.krylov.Constraint;
import ddr.contact.impl.linear.krylov.NodeConstraints;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.Vectors;
import ddr.contact.impl.petsc.job.Ranks;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import ddr.contact.impl.petsc.wire.Received;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A matrix that lives on the ranks. After assembly only vectors and conditions travel. */
final class DistributedSystem implements LinearSystem {
    private final Ranks ranks;
    private final Partition partition;
    private final Workers workers;
    private final BitSet contactNodes = new BitSet();
    private final Map<Integer, double[]> diagonals = new HashMap<>();
    private final double[] work;
    private final Vectors vectors;

    /** The nodes with conditions, in rising order, and for each rank the places of those that it needs. */
    private int[] conditioned = {};

    private List<int[]> needed = List.of();

    DistributedSystem(ElementMatrices matrices, Ranks ranks, Workers workers) {
        this.ranks = ranks;
        this.workers = workers;
        partition = new Partition(matrices, ranks.count(), workers);
        ranks.ask(partition.layouts(workers));
        ElementStream.send(matrices, partition, ranks, workers);
        Arrays.stream(matrices.contactNodes()).forEach(contactNodes::set);
        work = new double[3 * matrices.nodeCount()];
        vectors = new Vectors(workers);
    }

    @Override
    public void multiply(double[] x, double[] product) {
        vectors.gather(x, partition.nodes.oldOfNew, work);
        collect(ranks.ask(rank -> withShare(Order.MULTIPLY, rank)));
        vectors.gather(work, partition.nodes.newOfOld, product);
    }

    @Override
    public boolean takesTangents() {
        return true;
    }

    @Override
    public Outcome solve(List<NodeCondition> conditions, double[] b, double[] x, double tolerance) {
        int[] nodes = conditions.stream()
                .mapToInt(condition -> partition.nodes.newOf(condition.node()))
                .sorted()
                .toArray();
        if (needed.isEmpty() || !Arrays.equals(nodes, conditioned)) {
            constrain(nodes);
            // Aggregates that are formed with all fractures open leave each block its own rigid motions.
            prepare(constraints(conditions.stream().map(this::opened).toList()));
        }
        NodeConstraints constraints = constraints(conditions);
        vectors.gather(b, partition.nodes.oldOfNew, work);
        constraints.project(work);
        double load = vectors.dot(work, work);
        vectors.clear(x);
        if (load == 0 || !Double.isFinite(load) || !constraints.finite()) {
            return new Outcome(0, load == 0 ? 0 : Double.POSITIVE_INFINITY, LinearMethod.ITERATIVE);
        }
        prepare(constraints);
        List<Received> answers = ranks.ask(rank -> withShare(Order.SOLVE, rank).put(tolerance));
        Outcome outcome = answers.stream()
                .map(answer -> new Outcome(answer.integer(), answer.real(), LinearMethod.ITERATIVE))
                .toList()
                .get(0);
        if (Double.isFinite(outcome.reduction())) {
            collect(answers);
            constraints.hold(work);
            vectors.gather(work, partition.nodes.newOfOld, x);
        }
        return outcome;
    }

    @Override
    public void close() {
        ranks.close();
    }

    private NodeCondition opened(NodeCondition condition) {
        return contactNodes.get(condition.node())
                ? new NodeCondition(
                        condition.node(), Block3.identity(), new double[Block3.SIZE], new double[Block3.SIZE])
                : condition;
    }

    private NodeConstraints constraints(List<NodeCondition> conditions) {
        return NodeConstraints.none(partition.nodes.size(), workers)
                .next(conditions, partition.nodes, node -> Objects.requireNonNull(diagonals.get(node)));
    }

    private void constrain(int[] nodes) {
        conditioned = nodes;
        Message all = Message.of(Order.CONSTRAIN).put(nodes);
        List<Received> answers = ranks.ask(rank -> all);
        needed = answers.stream().map(Received::integers).toList();
        diagonals.clear();
        Arrays.stream(nodes)
                .forEach(node ->
                        diagonals.put(node, answers.get(partition.owner(node)).reals()));
    }

    private void prepare(NodeConstraints constraints) {
        ranks.ask(rank -> {
            Message message = Message.of(Order.PREPARE);
            for (int place : needed.get(rank)) {
                Constraint constraint = Objects.requireNonNull(constraints.at(conditioned[place]));
                double[] addend = new double[Block3.SIZE];
                Arrays.setAll(addend, k -> constraint.addend[k] + (constraint.stiffness[k] - constraint.spring[k]));
                message.put(constraint.free)
                        .put(constraint.projection)
                        .put(addend)
                        .put(constraint.following);
            }
            return message;
        });
    }

    private Message withShare(Order order, int rank) {
        return Message.of(order).put(work, 3 * partition.firstNode(rank), 3 * partition.firstNode(rank + 1));
    }

    private void collect(List<Received> answers) {
        for (int rank = 0; rank < answers.size(); rank++) {
            double[] share = answers.get(rank).reals();
            System.arraycopy(share, 0, work, 3 * partition.firstNode(rank), share.length);
        }
    }
}
