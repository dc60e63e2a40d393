package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.List;
import java.util.function.IntFunction;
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
}
