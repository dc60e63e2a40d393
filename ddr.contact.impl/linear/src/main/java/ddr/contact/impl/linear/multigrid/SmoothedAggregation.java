package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.SymmetricMatrix;
import ddr.contact.impl.linear.sparse.Transposition;
import ddr.contact.impl.linear.sparse.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Builds the levels below the vertices by smoothed aggregation (Van&#283;k, Mandel and Brezina, Computing 56, 1996). */
final class SmoothedAggregation {
    /** The last level is factorised again at every Newton step, so it must be small. */
    private static final int LARGEST_FACTORISED = 200;

    /** A level must have at most this share of the nodes of the one above it. */
    private static final double SLOWEST_COARSENING = 0.75;

    private static final int POWER_ITERATIONS = 8;

    private SmoothedAggregation() {}

    /** Returns the given level and those below it. Its fractures should be open, so that each block keeps its own rigid motions. */
    static List<CoarseLevel> levels(CoarseLevel vertices, RigidMotions vertexMotions, Workers workers) {
        List<CoarseLevel> levels = new ArrayList<>(List.of(vertices));
        CoarseLevel level = vertices;
        RigidMotions motions = vertexMotions;
        while (level.matrix.size() > LARGEST_FACTORISED) {
            int nodesPerPoint = levels.size() == 1 ? 1 : 2;
            Transposition upper = level.matrix.lower.transposition();
            Aggregates aggregates = new BlockCouplings(level.matrix, upper, nodesPerPoint, workers).aggregates();
            if (aggregates.count() == 0 || 2 * aggregates.count() > SLOWEST_COARSENING * level.matrix.size()) {
                break;
            }
            RigidMotions.Split split = motions.renumbered(level.order).split(aggregates, nodesPerPoint, workers);
            BlockRows weights = smooth(split.tentative(), level.matrix, upper, workers);
            double[] finePlaces = level.places;
            double[] places = new double[weights.columnCount];
            Arrays.setAll(places, node -> finePlaces[nodesPerPoint * aggregates.root(node / 2)]);
            level = new CoarseLevel(level.matrix, new BlockInterpolation(weights, workers), places, workers);
            motions = split.coarse();
            levels.add(level);
        }
        return levels;
    }

    /** Applies one damped Jacobi step to each column. */
    private static BlockRows smooth(BlockRows tentative, SymmetricMatrix matrix, Transposition upper, Workers workers) {
        BlockRows lower = matrix.lower;
        double[] inverses = matrix.inverseDiagonal();
        double damping = 4 / (3 * spectralRadius(matrix, inverses, new Vectors(workers)));
        double[] identity = Block3.identity();
        return BlockRows.build(matrix.size(), tentative.columnCount, workers, (row, sum) -> {
            if (tentative.starts[row] == tentative.starts[row + 1]) {
                return;
            }
            tentative.addMultipleOfRow(row, 1, identity, 0, sum);
            double[] coupling = new double[Block3.SIZE];
            double[] scaled = new double[Block3.SIZE];
            int below = lower.starts[row + 1] - lower.starts[row];
            int above = upper.starts[row + 1] - upper.starts[row] - 1;
            for (int k = 0; k < below + above; k++) {
                int at = upper.starts[row] + 1 + k - below;
                Arrays.fill(coupling, 0);
                Arrays.fill(scaled, 0);
                if (k < below) {
                    Block3.add(1, lower.values, Block3.SIZE * (lower.starts[row] + k), coupling, 0);
                } else {
                    Block3.addTransposed(lower.values, Block3.SIZE * upper.entries[at], coupling, 0);
                }
                Block3.addProduct(1, inverses, Block3.SIZE * row, coupling, 0, scaled, 0);
                if (Block3.squaredNorm(scaled, 0) > Aggregates.NEGLIGIBLE * Aggregates.NEGLIGIBLE) {
                    tentative.addMultipleOfRow(
                            k < below ? lower.columns[lower.starts[row] + k] : upper.rows[at],
                            -damping,
                            scaled,
                            0,
                            sum);
                }
            }
        });
    }

    /** Estimates the largest eigenvalue of the inverse diagonal times the matrix, which is at least 1. */
    private static double spectralRadius(SymmetricMatrix matrix, double[] inverses, Vectors vectors) {
        double[] x = new double[3 * matrix.size()];
        double[] product = new double[x.length];
        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(x, i -> random.nextDouble() - 0.5);
        double radius = 1;
        matrix.multiply(x, product);
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            vectors.clear(x);
            for (int i = 0; i < x.length; i += 3) {
                Block3.addColumn(inverses, 3 * i, product[i], product[i + 1], product[i + 2], x, i);
            }
            double diagonalEnergy = vectors.dot(x, product);
            matrix.multiply(x, product);
            double quotient = vectors.dot(x, product) / diagonalEnergy;
            radius = quotient > radius ? quotient : radius;
        }
        return radius;
    }
}
