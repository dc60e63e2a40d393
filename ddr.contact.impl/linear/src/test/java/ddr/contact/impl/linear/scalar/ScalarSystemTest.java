package ddr.contact.impl.linear.scalar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScalarSystemTest {
    private record Run(double[] solution, int iterations) {}

    @Test
    void iterationsStayFlatAsTheGridGrowsAtAContrastOfAHundredMillion() {
        int small = solve(20, 1).iterations();
        int large = solve(60, 2).iterations();

        assertTrue(large <= 1.5 * small, small + " and " + large);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        assertArrayEquals(solve(30, 1).solution(), solve(30, 3).solution());
    }

    /** Solves for a known field on a cube of nodes with one side held, in which conductive lumps float in tight rock. */
    private static Run solve(int side, int threads) {
        int count = side * side * side;
        int[][] neighbours = IntStream.range(0, count)
                .mapToObj(node -> IntStream.of(1, side, side * side)
                        .flatMap(stride -> IntStream.of(-1, 1)
                                .filter(way -> node / stride % side != (way < 0 ? 0 : side - 1))
                                .map(way -> node + way * stride))
                        .toArray())
                .toArray(int[][]::new);
        int[] starts = new int[count + 1];
        IntStream.range(0, count).forEach(node -> starts[node + 1] = starts[node] + neighbours[node].length);
        IntPredicate inLump =
                node -> IntStream.of(1, side, side * side).allMatch(stride -> node / stride % side * 5 / side % 2 == 1);
        IntToDoubleFunction exact =
                node -> inLump.test(node) ? 0.5 : Math.sin(3.0 * (node % side) / side) * (1.0 + node / (double) count);
        double[] conductances = new double[starts[count]];
        double[] load = new double[count];
        BitSet held = new BitSet();
        for (int node = 0; node < count; node++) {
            held.set(node, node % side == 0);
            for (int k = 0; k < neighbours[node].length; k++) {
                int other = neighbours[node][k];
                conductances[starts[node] + k] = inLump.test(node) && inLump.test(other) ? 1e8 : 1;
                load[node] += conductances[starts[node] + k] * (exact.applyAsDouble(node) - exact.applyAsDouble(other));
            }
        }
        try (Workers workers = new Workers(threads, Monitor.NONE);
                ScalarSystem system = new ScalarSystem(
                        new IndexLists(
                                starts,
                                Arrays.stream(neighbours)
                                        .flatMapToInt(Arrays::stream)
                                        .toArray()),
                        held,
                        workers)) {
            system.set(conductances, new double[count]);
            double[] solution = new double[count];
            int iterations = system.addSolution(load, solution, 1e-9, 0).orElseThrow();
            assertArrayEquals(IntStream.range(0, count).mapToDouble(exact).toArray(), solution, 1e-7);
            return new Run(solution, iterations);
        }
    }
}
