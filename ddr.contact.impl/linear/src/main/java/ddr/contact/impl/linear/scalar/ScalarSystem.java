package ddr.contact.impl.linear.scalar;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Workers;
import ddr.contact.impl.linear.krylov.Krylov;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A network of nodes with the equations {@code leak[i] x[i] + sum of conductance (x[i] - x[j]) = b[i]}, positive definite as a whole
 * though single conductances may be negative. It belongs to the thread that owns its workers, and gives the same bits for any number of them.
 */
public final class ScalarSystem implements AutoCloseable {
    private static final int MOST_ITERATIONS = 1000;
    /** An error that has fallen by this factor is as small as rounding lets it be. */
    private static final double ROUNDING = 1e-13;

    private final IndexLists links;
    private final Workers workers;
    /** The nodes that are not held, in an order that keeps neighbours near each other in memory. */
    private final int[] nodes;

    private final int[] rows;
    private final ScalarRows matrix;
    private final double[] rowSums;
    private final ScalarMultigrid multigrid;
    private final Krylov krylov;
    private double[] conductances = {};
    private double[] leaks = {};
    private boolean definite;
    private double error;

    /** Takes the other nodes that each is linked to, both ways, and those at which x is 0. */
    public ScalarSystem(IndexLists links, BitSet held, Workers workers) {
        this.links = links;
        this.workers = workers;
        rows = new int[links.count()];
        nodes = breadthFirst(held);
        matrix = ScalarRows.build(nodes.length, nodes.length, workers, (row, sum) -> {
            sum.add(row, 0);
            IntStream.range(0, links.size(nodes[row]))
                    .map(k -> rows[links.get(nodes[row], k)])
                    .filter(other -> other >= 0)
                    .forEach(other -> sum.add(other, 0));
        });
        rowSums = new double[nodes.length];
        multigrid = new ScalarMultigrid(workers);
        krylov = new Krylov(padded(), 2, new Vectors(workers));
    }

    /** Sets a conductance for each link, in their order, and a leak for each node. The same values again cost nothing. */
    public void set(double[] linkValues, double[] nodeValues) {
        if (nodes.length > 0 && !(Arrays.equals(conductances, linkValues) && Arrays.equals(leaks, nodeValues))) {
            conductances = linkValues.clone();
            leaks = nodeValues.clone();
            Chunks.run(
                    workers,
                    nodes.length,
                    ScalarRows.CHUNK,
                    (worker, from, to) -> IntStream.range(from, to).forEach(this::fillRow));
            definite = multigrid.prepare(matrix);
        }
    }

    /**
     * Adds the solution to x. The error is judged at every node in the units of x, since a residual says little where conductances are small.
     *
     * @param allowed the error that will do
     * @param reduction the share of the solution's largest value that will do
     * @return the number of iterations, or nothing if they failed
     */
    public OptionalInt addSolution(double[] b, double[] x, double allowed, double reduction) {
        double[] residual = new double[padded()];
        double[] solution = new double[residual.length];
        IntStream.range(0, nodes.length).forEach(row -> residual[row] = b[nodes[row]]);
        double goal = allowed;
        int steps = 0;
        for (double norm = krylov.start(true, residual); norm != 0; ) {
            if (!definite || steps == MOST_ITERATIONS) {
                return OptionalInt.empty();
            }
            norm = krylov.step(this::precondition, 0, solution, residual);
            goal = steps++ == 0 ? Math.max(allowed, Math.max(ROUNDING, reduction) * error) : goal;
            if (error <= goal) {
                break;
            }
            if (!Double.isFinite(norm)) {
                return OptionalInt.empty();
            }
        }
        IntStream.range(0, nodes.length).forEach(row -> x[nodes[row]] += solution[row]);
        return OptionalInt.of(steps);
    }

    @Override
    public void close() {
        multigrid.close();
    }

    /** The product is formed from differences, which keeps its digits where a conductive body floats in tight rock. */
    private void precondition(double[] b, double norm, double accuracy, double[] x, double[] product) {
        multigrid.apply(b, x);
        double[] largest = new double[workers.count()];
        Chunks.run(workers, nodes.length, ScalarRows.CHUNK, (worker, from, to) -> {
            double most = largest[worker];
            for (int row = from; row < to; row++) {
                double sum = rowSums[row] * x[row];
                for (int at = matrix.starts()[row]; at < matrix.starts()[row + 1]; at++) {
                    sum += matrix.values()[at] * (x[matrix.columns()[at]] - x[row]);
                }
                product[row] = sum;
                most = Math.max(most, Math.abs(x[row]));
            }
            largest[worker] = most;
        });
        error = Arrays.stream(largest).max().orElseThrow();
    }

    private void fillRow(int row) {
        int node = nodes[row];
        double diagonal = leaks[node];
        rowSums[row] = diagonal;
        for (int k = 0; k < links.size(node); k++) {
            double conductance = conductances[links.start(node) + k];
            int other = rows[links.get(node, k)];
            diagonal += conductance;
            if (other < 0) {
                rowSums[row] += conductance;
            } else {
                matrix.values()[
                        Arrays.binarySearch(matrix.columns(), matrix.starts()[row], matrix.starts()[row + 1], other)] = -conductance;
            }
        }
        matrix.values()[matrix.diagonal(row)] = diagonal;
    }

    private int[] breadthFirst(BitSet held) {
        Arrays.fill(rows, -1);
        int[] order = new int[rows.length - held.cardinality()];
        int count = 0;
        for (int seed = held.nextClearBit(0); seed < rows.length; seed = held.nextClearBit(seed + 1)) {
            int done = count;
            if (rows[seed] < 0) {
                rows[seed] = count;
                order[count++] = seed;
            }
            for (; done < count; done++) {
                for (int k = 0; k < links.size(order[done]); k++) {
                    int other = links.get(order[done], k);
                    if (rows[other] < 0 && !held.get(other)) {
                        rows[other] = count;
                        order[count++] = other;
                    }
                }
            }
        }
        return order;
    }

    /** The shared arithmetic on vectors works in threes. */
    private int padded() {
        return (nodes.length + 2) / 3 * 3;
    }
}
