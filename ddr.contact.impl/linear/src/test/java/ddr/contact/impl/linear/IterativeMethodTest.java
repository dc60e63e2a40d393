package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IterativeMethodTest extends LinearSystemContract {
    @Override
    LinearMethod method() {
        return LinearMethod.ITERATIVE;
    }

    @Test
    void iterationsGrowNeitherWithSizeNorWithTheStiffnessOfSprings() {
        List<IntFunction<NodeCondition>> contacts = List.of(
                Scenarios::fixed,
                node -> Scenarios.sprung(node, 1e5),
                node -> Scenarios.sprung(node, 1),
                node -> Scenarios.sprung(node, 1e-3));
        for (int cells : new int[] {4, LARGE, 2 * LARGE}) {
            Lattice lattice = new Lattice(cells);
            double[] b = Scenarios.load(lattice, 1);
            try (LinearSystem system = assemble(lattice)) {
                for (IntFunction<NodeCondition> contact : contacts) {
                    int iterations =
                            assertSolves(system, Scenarios.resting(lattice, contact), b, new double[b.length], 1e-6);
                    assertTrue(iterations <= 20, iterations + " iterations on " + cells + " cells a side");
                }
            }
        }
    }

    @Test
    void aLongSequenceOfLikeLoadsNeedsFewerIterationsInTheEnd() {
        Lattice lattice = new Lattice(4);
        double[] first = Scenarios.load(lattice, 1);
        double[] second = Scenarios.load(lattice, 2);
        int[] iterations = new int[40];
        try (LinearSystem system = assemble(lattice)) {
            for (int k = 0; k < iterations.length; k++) {
                double angle = k;
                double[] b = IntStream.range(0, first.length)
                        .mapToDouble(i -> Math.cos(angle) * first[i] + Math.sin(angle) * second[i])
                        .toArray();
                iterations[k] = assertSolves(system, Scenarios.mixed(lattice, 0.5, 1), b, new double[b.length], 1e-6);
            }
        }
        assertTrue(3 * iterations[39] < iterations[0], Arrays.toString(iterations));
    }
}
