package ddr.contact.impl.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Patterns.Pattern;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a factorisation must do on any implementation of the dense routines. */
public abstract class KernelsContract {
    private static final double TOLERANCE = 1e-11;

    private final Random random = new Random(1);
    private final Workers workers = new Workers(3, Monitor.NONE);

    /** Returns the routines under test. */
    protected abstract DenseRoutines routines();

    @AfterEach
    void endWorkers() {
        workers.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void agreesWithADenseSolveOnRandomPatterns(int blockSize) {
        for (int trial = 0; trial < 8; trial++) {
            Pattern pattern = Patterns.random(1 + random.nextInt(300 / blockSize), random.nextDouble(8), random);
            TestMatrix matrix = new TestMatrix(blockSize, pattern, random);
            try (Cholesky cholesky = allocate(matrix, new BitSet())) {
                cholesky.factorise(matrix);
                assertSolvesLikeEjml(matrix.dense(), cholesky);
            }
        }
    }

    @Test
    void solvesOnGraphsOfEveryShape() {
        List<Pattern> patterns = List.of(
                Patterns.grid(0, 0, 0),
                Patterns.grid(1, 1, 1),
                Patterns.grid(2000, 1, 1),
                Patterns.grid(11, 11, 11),
                Patterns.of(500, 0, (a, b) -> false),
                Patterns.of(250, 250, (a, b) -> true),
                Patterns.of(600, 600, (a, b) -> b == 0),
                Patterns.of(900, 30, (a, b) -> a % 3 == b % 3 && a % 7 != 0 && b % 7 != 0),
                Patterns.random(700, 5, random));
        for (Pattern pattern : patterns) {
            TestMatrix matrix = new TestMatrix(3, pattern, random);
            try (Cholesky cholesky = allocate(matrix, new BitSet())) {
                cholesky.factorise(matrix);
                assertSolves(matrix, cholesky);
            }
        }
    }

    @Test
    void givesTheSameBitsForAnyNumberOfWorkers() {
        TestMatrix matrix = new TestMatrix(3, Patterns.grid(11, 10, 10), random);
        double[] rightSide = random.doubles(matrix.size).toArray();
        List<double[]> solutions = new ArrayList<>();
        for (int count : new int[] {1, 2, 7}) {
            try (Workers team = new Workers(count, Monitor.NONE);
                    Cholesky cholesky = new Cholesky(matrix.analyse(new BitSet(), team), flops -> routines(), team)) {
                cholesky.factorise(matrix);
                solutions.add(rightSide.clone());
                cholesky.solve(solutions.get(solutions.size() - 1));
            }
        }
        assertArrayEquals(solutions.get(0), solutions.get(1));
        assertArrayEquals(solutions.get(0), solutions.get(2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void appliesChangesAtAnnouncedAndOtherNodes(int blockSize) {
        TestMatrix matrix = new TestMatrix(blockSize, Patterns.grid(5, 4, 20 / blockSize), random);
        int nodes = matrix.pattern.nodes();
        BitSet announced = someNodes(nodes, 8);
        try (Cholesky cholesky = allocate(matrix, announced)) {
            for (int trial = 0; trial < 6; trial++) {
                BitSet changed = someNodes(nodes, trial % 3 == 1 ? 10 : 0);
                announced.stream().filter(node -> random.nextBoolean()).forEach(changed::set);
                List<NodeChange> changes = randomChanges(changed, blockSize);
                cholesky.factorise(matrix, changes);
                assertSolvesLikeEjml(changed(matrix, changes), cholesky);
            }
            cholesky.factorise(matrix, List.of());
            assertSolves(matrix, cholesky);
        }
    }

    @Test
    void repeatsChangesAtAnnouncedNodesWithoutTheMatrix() {
        TestMatrix matrix = new TestMatrix(3, Patterns.grid(10, 10, 9), random);
        BitSet plane = new BitSet();
        plane.set(400, 500);
        List<NodeChange> changes = randomChanges(plane, 3);
        try (Cholesky repeated = allocate(matrix, plane);
                Cholesky fresh = allocate(matrix, new BitSet())) {
            repeated.factorise(matrix, randomChanges(plane, 3));
            AtomicInteger reads = new AtomicInteger();
            repeated.factorise(counting(matrix, reads), changes);
            assertEquals(0, reads.get());
            fresh.factorise(matrix, changes);
            double[] expected = random.doubles(matrix.size).toArray();
            double[] actual = expected.clone();
            fresh.solve(expected);
            repeated.solve(actual);
            assertArrayEquals(expected, actual, TOLERANCE);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void namesTheUnknownOfABadPivotAndRecovers(double bad) {
        TestMatrix matrix = new TestMatrix(3, Patterns.grid(8, 8, 8), random);
        try (Cholesky cholesky = allocate(matrix, new BitSet())) {
            double good = matrix.diagonalBlock(77)[4];
            matrix.diagonalBlock(77)[4] = bad;
            assertEquals(
                    77 * 3 + 1,
                    assertThrows(NotPositiveDefiniteException.class, () -> cholesky.factorise(matrix))
                            .unknown());
            assertThrows(IllegalStateException.class, () -> cholesky.solve(new double[matrix.size]));
            matrix.diagonalBlock(77)[4] = good;
            cholesky.factorise(matrix);
            assertSolves(matrix, cholesky);
        }
    }

    private Cholesky allocate(TestMatrix matrix, BitSet changing) {
        return new Cholesky(matrix.analyse(changing, workers), flops -> routines(), workers);
    }

    private void assertSolves(TestMatrix matrix, Cholesky cholesky) {
        double[] expected = random.doubles(matrix.size, -1, 1).toArray();
        double[] x = matrix.times(expected);
        cholesky.solve(x);
        assertArrayEquals(expected, x, TOLERANCE);
    }

    private void assertSolvesLikeEjml(DMatrixRMaj dense, Cholesky cholesky) {
        double[] x = random.doubles(dense.numRows, -1, 1).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(x.length, 1);
        assertTrue(CommonOps_DDRM.solve(dense, new DMatrixRMaj(x), expected));
        cholesky.solve(x);
        assertArrayEquals(expected.data, x, TOLERANCE);
    }

    private BitSet someNodes(int nodes, int count) {
        BitSet set = new BitSet();
        random.ints(count, 0, nodes).forEach(set::set);
        return set;
    }

    /** The transforms are not symmetric, and some are zero. */
    private List<NodeChange> randomChanges(BitSet nodes, int blockSize) {
        List<NodeChange> changes = new ArrayList<>();
        nodes.stream().forEach(node -> {
            double scale = random.nextInt(3);
            double[] transform = random.doubles(blockSize * blockSize)
                    .map(value -> scale * (value - 0.5))
                    .toArray();
            double[] addend = new double[transform.length];
            Arrays.setAll(addend, i -> i % (blockSize + 1) == 0 ? 2 + random.nextDouble() : 0.25);
            changes.add(new NodeChange(node, transform, addend));
        });
        return changes;
    }

    private static DMatrixRMaj changed(TestMatrix matrix, List<NodeChange> changes) {
        int blockSize = matrix.blockSize;
        DMatrixRMaj transform = CommonOps_DDRM.identity(matrix.size);
        DMatrixRMaj result = new DMatrixRMaj(matrix.size, matrix.size);
        for (NodeChange change : changes) {
            int corner = change.node * blockSize;
            CommonOps_DDRM.insert(DMatrixRMaj.wrap(blockSize, blockSize, change.transform), transform, corner, corner);
            CommonOps_DDRM.insert(DMatrixRMaj.wrap(blockSize, blockSize, change.addend), result, corner, corner);
        }
        CommonOps_DDRM.multAddTransA(transform, CommonOps_DDRM.mult(matrix.dense(), transform, null), result);
        return result;
    }

    private static BlockSource counting(BlockSource source, AtomicInteger reads) {
        return (row, entry, block) -> {
            reads.incrementAndGet();
            source.read(row, entry, block);
        };
    }
}
