package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.CondensedSystem;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CondensedSystemTest {
    /** The larger lattice has more free directions than one panel of the factorisation. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void agreesWithTheWholeSystemThroughASequenceOfConditions(int cells) {
        Lattice lattice = new Lattice(cells);
        int[] contact = lattice.contactNodes();
        List<Integer> places = Arrays.stream(contact).boxed().toList();
        List<NodeCondition> supports = Scenarios.mixed(lattice, 0, 0).stream()
                .filter(condition -> !places.contains(condition.node()))
                .toList();
        try (Workers workers = new Workers(2, Monitor.NONE);
                LinearSystem whole = new MultilevelSolver().assemble(lattice, LinearMethod.AUTO, workers);
                CondensedSystem condensed = whole.condense(supports, 1000).orElseThrow()) {
            for (int seed = 0; seed < 6; seed++) {
                List<NodeCondition> conditions = Scenarios.mixed(lattice, 0.3 * seed, seed / 2);
                List<NodeCondition> onFaces = conditions.stream()
                        .filter(condition -> places.contains(condition.node()))
                        .map(condition -> new NodeCondition(
                                places.indexOf(condition.node()),
                                condition.free(),
                                condition.spring(),
                                condition.transfer()))
                        .toList();
                double[] b = Scenarios.load(lattice, seed);
                double[] load = new double[3 * contact.length];
                double[] jumps = new double[load.length];
                double[] x = new double[b.length];
                condensed.load(b, load);
                assertTrue(condensed.solve(onFaces, load, jumps, 1e-11).reduction() <= 1e-11);
                condensed.recover(jumps, x);
                assertEquals(0, Scenarios.reduction(whole, conditions, b, x), 1e-9);
            }
        }
    }

    @Test
    void isDeclinedForFewSolvesAndWhenIterationsWereAskedFor() {
        Lattice lattice = new Lattice(8);
        List<NodeCondition> supports =
                Arrays.stream(lattice.bottomNodes()).mapToObj(Scenarios::fixed).toList();
        try (Workers workers = new Workers(1, Monitor.NONE);
                LinearSystem automatic = new MultilevelSolver().assemble(lattice, LinearMethod.AUTO, workers);
                LinearSystem iterative = new MultilevelSolver().assemble(lattice, LinearMethod.ITERATIVE, workers)) {
            assertTrue(automatic.condense(supports, 7).isEmpty());
            assertTrue(iterative.condense(supports, 1000).isEmpty());
        }
    }
}
