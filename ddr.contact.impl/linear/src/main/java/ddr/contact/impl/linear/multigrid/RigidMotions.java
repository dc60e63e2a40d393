package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.impl.linear.sparse.Block3;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Chunks;
import ddr.contact.impl.linear.sparse.Permutation;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;

/** The three translations and three rotations, as values at the nodes of one level. */
final class RigidMotions {
    private static final int COUNT = 6;
    private static final int PER_NODE = 2 * Block3.SIZE;
    private static final int CHUNK = 256;

    /** What is left of a motion after removing those before it is rounding below this share, as when vertices lie on a line. */
    private static final double DEPENDENT = 1e-11;

    /** Two blocks for each node, whose columns are the translations and the rotations. */
    private final double[] values;

    private RigidMotions(double[] values) {
        this.values = values;
    }

    /** Takes three coordinates for each vertex. */
    static RigidMotions atVertices(double[] coordinates) {
        int count = coordinates.length / 3;
        double[] values = new double[PER_NODE * count];
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3 arm = Vector3.of(coordinates, 3 * vertex).minus(Vector3.of(coordinates, 0));
            double[] blocks = {
                1, 0, 0, 0, 1, 0, 0, 0, 1, 0, arm.z(), -arm.y(), -arm.z(), 0, arm.x(), arm.y(), -arm.x(), 0
            };
            System.arraycopy(blocks, 0, values, PER_NODE * vertex, PER_NODE);
        }
        return new RigidMotions(values);
    }

    RigidMotions renumbered(Permutation order) {
        double[] moved = new double[values.length];
        for (int node = 0; node < order.size(); node++) {
            System.arraycopy(values, PER_NODE * order.oldOf(node), moved, PER_NODE * node, PER_NODE);
        }
        return new RigidMotions(moved);
    }

    /** Factorises the motions of each aggregate as Q R: Q interpolates from its two coarse nodes, and R holds the motions there. */
    Split split(Aggregates aggregates, int nodesPerPoint, Workers workers) {
        int nodes = values.length / PER_NODE;
        int[] starts = new int[nodes + 1];
        int[] columns = new int[2 * nodes];
        double[] basis = new double[values.length];
        for (int node = 0; node < nodes; node++) {
            int aggregate = aggregates.ofPoint[node / nodesPerPoint];
            int entry = starts[node];
            starts[node + 1] = aggregate < 0 ? entry : entry + 2;
            if (aggregate >= 0) {
                columns[entry] = 2 * aggregate;
                columns[entry + 1] = 2 * aggregate + 1;
                System.arraycopy(values, PER_NODE * node, basis, Block3.SIZE * entry, PER_NODE);
            }
        }
        BlockRows tentative = new BlockRows(2 * aggregates.count(), starts, columns, basis);
        Transposition members = tentative.transposition();
        double[] coarse = new double[2 * PER_NODE * aggregates.count()];
        Chunks.run(workers, aggregates.count(), CHUNK, (worker, from, to) -> {
            for (int aggregate = from; aggregate < to; aggregate++) {
                int[] entries = Arrays.copyOfRange(
                        members.entries, members.starts[2 * aggregate], members.starts[2 * aggregate + 1]);
                orthonormalise(basis, entries, coarse, 2 * PER_NODE * aggregate);
            }
        });
        return new Split(tentative, new RigidMotions(coarse));
    }

    /** Gram-Schmidt, twice over: far from the origin, a rotation is nearly a translation. */
    private static void orthonormalise(double[] basis, int[] entries, double[] factor, int at) {
        for (int motion = 0; motion < COUNT; motion++) {
            double before = Math.sqrt(dot(basis, entries, motion, motion));
            for (int pass = 0; pass < 2; pass++) {
                for (int earlier = 0; earlier < motion; earlier++) {
                    double overlap = dot(basis, entries, earlier, motion);
                    combine(basis, entries, motion, 1, earlier, -overlap);
                    factor[at + index(earlier, motion)] += overlap;
                }
            }
            double norm = Math.sqrt(dot(basis, entries, motion, motion));
            boolean independent = norm > DEPENDENT * before;
            combine(basis, entries, motion, independent ? 1 / norm : 0, motion, 0);
            factor[at + index(motion, motion)] = independent ? norm : 0;
        }
    }

    /** Returns where a motion's value lies for one of the unknowns of consecutive nodes. */
    private static int index(int unknown, int motion) {
        return PER_NODE * (unknown / 3) + 3 * (unknown % 3) + Block3.SIZE * (motion / 3) + motion % 3;
    }

    private static double dot(double[] basis, int[] entries, int first, int second) {
        int a = index(0, first);
        int b = index(0, second);
        double sum = 0;
        for (int entry : entries) {
            for (int at = Block3.SIZE * entry; at < Block3.SIZE * (entry + 1); at += 3) {
                sum += basis[at + a] * basis[at + b];
            }
        }
        return sum;
    }

    private static void combine(double[] basis, int[] entries, int motion, double kept, int other, double added) {
        int a = index(0, motion);
        int b = index(0, other);
        for (int entry : entries) {
            for (int at = Block3.SIZE * entry; at < Block3.SIZE * (entry + 1); at += 3) {
                basis[at + a] = kept * basis[at + a] + added * basis[at + b];
            }
        }
    }

    /** The motions are the tentative interpolation times the coarse ones. */
    record Split(BlockRows tentative, RigidMotions coarse) {}
}
