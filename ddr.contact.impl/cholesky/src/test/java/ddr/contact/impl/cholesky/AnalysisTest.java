package ddr.contact.impl.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Patterns.Pattern;
import ddr.contact.impl.cholesky.ordering.Graph;
import ddr.contact.impl.cholesky.symbolic.EliminationTree;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private final Workers workers = new Workers(2, Monitor.NONE);

    @AfterEach
    void endWorkers() {
        workers.close();
    }

    @Test
    void countsWhatEliminationFills() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            Pattern pattern = Patterns.random(1 + random.nextInt(120), random.nextDouble(5), random);
            List<Integer> shuffled = IntStream.range(0, pattern.nodes()).boxed().collect(Collectors.toList());
            Collections.shuffle(shuffled, random);
            Graph graph = Graph.ofLowerTriangle(pattern.rowStart(), pattern.columns(), workers);
            int[] order = shuffled.stream().mapToInt(node -> node).toArray();
            EliminationTree tree = new EliminationTree(graph, order, new BitSet(), workers);
            BitSet[] columns = eliminate(graph, tree);
            for (int column = 0; column < columns.length; column++) {
                assertEquals(columns[column].cardinality(), tree.below[column]);
                assertEquals(columns[column].nextSetBit(0), tree.parent[column]);
            }
        }
    }

    @Test
    void ordersEveryNodeOnceAtAnyDensity() {
        Random random = new Random(5);
        for (double share : new double[] {0.002, 0.01, 0.05, 0.3, 0.7, 0.95, 0.999}) {
            int nodes = 130 + random.nextInt(300);
            int[] order = analyse(1, Patterns.random(nodes, share * nodes, random), new BitSet()).supernodes.order;
            assertArrayEquals(
                    IntStream.range(0, nodes).toArray(),
                    IntStream.of(order).sorted().toArray());
        }
    }

    @Test
    void reportsTheCostOfADenseMatrix() {
        Analysis analysis = analyse(3, Patterns.of(200, 200, (a, b) -> true), new BitSet());
        assertEquals(600 * 601 / 2, analysis.entries());
        assertEquals(600.0 * 601 * 1201 / 6, analysis.flops());
    }

    @Test
    void leavesAStarWithoutFill() {
        assertEquals(
                1999,
                analyse(1, Patterns.of(1000, 1000, (a, b) -> b == 0), new BitSet())
                        .entries());
    }

    @Test
    void fillsACubeNoMoreThanDissectionByPlanes() {
        int side = 23;
        Pattern pattern = Patterns.grid(side, side, side);
        IntStream.Builder order = IntStream.builder();
        dissectByPlanes(IntStream.range(0, pattern.nodes()).toArray(), side, 1, order);
        Graph graph = Graph.ofLowerTriangle(pattern.rowStart(), pattern.columns(), workers);
        double planes = new EliminationTree(graph, order.build().toArray(), new BitSet(), workers).entries(1);
        long entries = analyse(1, pattern, new BitSet()).entries();
        assertTrue(entries <= 1.1 * planes, entries + " entries against " + planes);
    }

    @Test
    void ordersAlikeForAnyNumberOfWorkers() {
        Pattern pattern = Patterns.grid(30, 20, 6);
        int[] expected = analyse(3, pattern, new BitSet()).supernodes.order;
        for (int count : new int[] {1, 5}) {
            try (Workers team = new Workers(count, Monitor.NONE)) {
                assertArrayEquals(
                        expected, Analysis.of(3, pattern.rowStart(), pattern.columns(), team).supernodes.order);
            }
        }
    }

    @Test
    void ordersChangingNodesLastOnlyIfThatPays() {
        Pattern pattern = Patterns.grid(12, 12, 12);
        Analysis free = analyse(3, pattern, new BitSet());
        BitSet patch = new BitSet();
        patch.set(720, 780);
        Analysis postponed = analyse(3, pattern, patch);
        assertEquals(180.0 * 181 * 361 / 6, postponed.repeatFlops());
        assertTrue(postponed.flops() < 2 * free.flops());
        BitSet scattered = new BitSet();
        new Random(3).ints(1000, 0, pattern.nodes()).forEach(scattered::set);
        assertEquals(free.flops(), analyse(3, pattern, scattered).flops());
    }

    @Test
    void countsBeyondTheRangeOfAnInt() {
        Analysis analysis = analyse(1000, Patterns.of(100, 100, (a, b) -> true), new BitSet());
        assertEquals(100_000L * 100_001 / 2, analysis.entries());
        assertEquals(1.0, analysis.bytes() / (8.0 * analysis.entries()), 0.02);
    }

    @Test
    void refusesMalformedPatterns() {
        List<Pattern> malformed = List.of(
                new Pattern(new int[0], new int[0]),
                new Pattern(new int[] {0, 0}, new int[0]),
                new Pattern(new int[] {0, 1, 2}, new int[] {0, 0}),
                new Pattern(new int[] {0, 2, 3}, new int[] {0, 1, 1}),
                new Pattern(new int[] {0, 1, 4}, new int[] {0, 0, 0, 1}),
                new Pattern(new int[] {0, 1, 3}, new int[] {0, 0}));
        for (Pattern pattern : malformed) {
            assertThrows(IllegalArgumentException.class, () -> analyse(3, pattern, new BitSet()));
        }
        assertThrows(IllegalArgumentException.class, () -> analyse(0, Patterns.grid(2, 1, 1), new BitSet()));
        assertThrows(
                IllegalArgumentException.class,
                () -> analyse(3, Patterns.grid(2, 1, 1), BitSet.valueOf(new long[] {4})));
    }

    private Analysis analyse(int blockSize, Pattern pattern, BitSet changing) {
        return Analysis.of(blockSize, pattern.rowStart(), pattern.columns(), changing, workers);
    }

    /** Returns the rows under the diagonal of each column, by the definition of fill. */
    private static BitSet[] eliminate(Graph graph, EliminationTree tree) {
        BitSet[] columns = new BitSet[tree.order.length];
        for (int column = 0; column < columns.length; column++) {
            columns[column] = new BitSet();
            for (int edge = graph.firstEdge(tree.order[column]);
                    edge < graph.firstEdge(tree.order[column] + 1);
                    edge++) {
                columns[column].set(tree.position[graph.neighbour(edge)]);
            }
            for (int earlier = 0; earlier < column; earlier++) {
                if (columns[earlier].get(column)) {
                    columns[column].or(columns[earlier]);
                }
            }
            columns[column].clear(0, column + 1);
        }
        return columns;
    }

    /** Halves a box of the grid along each axis in turn; neighbours along the current axis are {@code step} apart. */
    private static void dissectByPlanes(int[] box, int side, int step, IntStream.Builder order) {
        if (box.length == 0) {
            return;
        }
        int middle = (box[0] / step % side + box[box.length - 1] / step % side) / 2;
        int nextStep = step == side * side ? 1 : step * side;
        dissectByPlanes(
                IntStream.of(box).filter(node -> node / step % side < middle).toArray(), side, nextStep, order);
        dissectByPlanes(
                IntStream.of(box).filter(node -> node / step % side > middle).toArray(), side, nextStep, order);
        IntStream.of(box).filter(node -> node / step % side == middle).forEach(order);
    }
}
