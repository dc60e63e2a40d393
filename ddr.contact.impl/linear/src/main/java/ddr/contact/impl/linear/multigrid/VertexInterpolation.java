package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.RowBuilder;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/** The scheme's interpolation from the vertices, with one weight for all three components. */
final class VertexInterpolation implements Interpolation {
    private static final int ROW_CHUNK = 8192;
    private static final int COLUMN_CHUNK = 512;

    private final int[] starts;
    private final int[] columns;
    private final double[] weights;
    private final Transposition transposed;
    private final float[] transposedWeights;
    private final Workers workers;

    private VertexInterpolation(int[] starts, int[] columns, double[] weights, int vertexCount, Workers workers) {
        this.starts = starts;
        this.columns = columns;
        this.weights = weights;
        this.workers = workers;
        transposed = Transposition.of(starts, columns, vertexCount);
        transposedWeights = new float[weights.length];
        for (int at = 0; at < weights.length; at++) {
            transposedWeights[at] = (float) weights[transposed.entries[at]];
        }
    }

    static VertexInterpolation of(SparseRows rows, int vertexCount, Permutation nodeOrder, Workers workers) {
        IndexLists vertices = rows.columns();
        int[] starts = new int[nodeOrder.size() + 1];
        for (int node = 0; node < nodeOrder.size(); node++) {
            starts[node + 1] = starts[node] + vertices.size(nodeOrder.oldOf(node));
        }
        int[] columns = new int[starts[nodeOrder.size()]];
        double[] weights = new double[columns.length];
        Chunks.run(workers, nodeOrder.size(), ROW_CHUNK, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                for (int at = starts[node]; at < starts[node + 1]; at++) {
                    columns[at] = vertices.get(nodeOrder.oldOf(node), at - starts[node]);
                    weights[at] = rows.weight(nodeOrder.oldOf(node), at - starts[node]);
                }
            }
        });
        return new VertexInterpolation(starts, columns, weights, vertexCount, workers);
    }

    /** Returns for each vertex the place of the node that follows it most. */
    double[] vertexPlaces(double[] nodePlaces) {
        double[] places = new double[vertexCount()];
        for (int vertex = 0; vertex < places.length; vertex++) {
            double heaviest = 0;
            for (int at = transposed.starts[vertex]; at < transposed.starts[vertex + 1]; at++) {
                if (transposedWeights[at] > heaviest) {
                    heaviest = transposedWeights[at];
                    places[vertex] = nodePlaces[transposed.rows[at]];
                }
            }
        }
        return places;
    }

    @Override
    public void restrict(float[] fine, double[] coarse) {
        Chunks.run(workers, vertexCount(), COLUMN_CHUNK, (worker, from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                restrictTo(vertex, fine, coarse);
            }
        });
    }

    @Override
    public void prolong(double[] coarse, double[] fine) {
        Chunks.run(workers, starts.length - 1, ROW_CHUNK, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                prolongTo(node, coarse, fine);
            }
        });
    }

    @Override
    public BlockRows halfGalerkin(BlockRows lower) {
        return BlockRows.build(vertexCount(), vertexCount(), workers, (vertex, sum) -> {
            for (int at = transposed.starts[vertex]; at < transposed.starts[vertex + 1]; at++) {
                addRowProduct(weights[transposed.entries[at]], lower, transposed.rows[at], sum);
            }
        });
    }

    @Override
    public Interpolation renumbered(Permutation coarseOrder) {
        int[] renumbered = new int[columns.length];
        Arrays.setAll(renumbered, at -> coarseOrder.newOf(columns[at]));
        return new VertexInterpolation(starts, renumbered, weights, vertexCount(), workers);
    }

    private int vertexCount() {
        return transposed.starts.length - 1;
    }

    private void addRowProduct(double weight, BlockRows lower, int row, RowBuilder sum) {
        for (int entry = lower.starts[row]; entry < lower.starts[row + 1]; entry++) {
            int node = lower.columns[entry];
            double factor = node == row ? weight / 2 : weight;
            for (int at = starts[node]; at < starts[node + 1]; at++) {
                sum.add(columns[at], factor * weights[at], lower.values, Block3.SIZE * entry);
            }
        }
    }

    private void restrictTo(int vertex, float[] fine, double[] coarse) {
        float x = 0;
        float y = 0;
        float z = 0;
        for (int at = transposed.starts[vertex]; at < transposed.starts[vertex + 1]; at++) {
            int i = Smoother.STRIDE * transposed.rows[at];
            x += transposedWeights[at] * fine[i];
            y += transposedWeights[at] * fine[i + 1];
            z += transposedWeights[at] * fine[i + 2];
        }
        coarse[3 * vertex] = x;
        coarse[3 * vertex + 1] = y;
        coarse[3 * vertex + 2] = z;
    }

    private void prolongTo(int row, double[] coarse, double[] fine) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = starts[row]; at < starts[row + 1]; at++) {
            int j = 3 * columns[at];
            x += weights[at] * coarse[j];
            y += weights[at] * coarse[j + 1];
            z += weights[at] * coarse[j + 2];
        }
        fine[3 * row] = x;
        fine[3 * row + 1] = y;
        fine[3 * row + 2] = z;
    }
}
