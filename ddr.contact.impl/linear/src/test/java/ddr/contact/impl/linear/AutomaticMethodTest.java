package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.LinearSystem.Outcome;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.assembly.Pattern;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AutomaticMethodTest {
    private final Workers workers = new Workers(2, Monitor.NONE);

    @AfterEach
    void endThreads() {
        workers.close();
    }

    @Test
    void factorisesTinyAndNearlyIncompressibleSystemsOnly() {
        assertEquals(
                LinearMethod.DIRECT, solve(new Lattice(3), LinearMethod.AUTO).method());
        assertEquals(
                LinearMethod.ITERATIVE, solve(new Lattice(8), LinearMethod.AUTO).method());
        assertEquals(
                LinearMethod.DIRECT,
                solve(new Lattice(8).claiming(1e6), LinearMethod.AUTO).method());
    }

    @Test
    void switchesWhenIterationsAreSlow() {
        Lattice uneven = new Lattice(8).withStiffBars(1e6);
        Outcome automatic = solve(uneven, LinearMethod.AUTO);
        Outcome iterative = solve(uneven, LinearMethod.ITERATIVE);
        assertEquals(LinearMethod.DIRECT, automatic.method());
        assertEquals(LinearMethod.ITERATIVE, iterative.method());
        assertTrue(4 * automatic.iterations() < iterative.iterations(), automatic + " against " + iterative);
    }

    @Test
    void refusesOrAvoidsAFactorisationThatCannotFit() {
        Layout layout = new Layout(new Lattice(3), workers);
        BlockRows lower =
                Pattern.emptyMatrix(layout, Transposition.of(layout.starts, layout.nodes, layout.nodeCount()), workers);
        DirectPlan plan = new DirectPlan(
                lower,
                new BitSet(),
                9_000_000_000_000L,
                new MemoryShare(new AtomicLong()),
                DenseKernels.java(),
                workers);
        MethodChoice direct = new MethodChoice(LinearMethod.DIRECT, lower.columns.length, 0, () -> plan);
        String message = assertThrows(InputException.class, () -> direct.startsDirect(1, false))
                .getMessage();
        assertTrue(message.contains("needs about 10000.00 GB") && message.contains("iterative"), message);

        MethodChoice automatic = new MethodChoice(LinearMethod.AUTO, lower.columns.length, 0, () -> plan);
        assertFalse(automatic.startsDirect(1e6, false));
        assertTrue(automatic.keepsIterating(10_000, 1, true));
        assertFalse(automatic.takesOver(0.5));
    }

    @Test
    void spendsNoAnalysisOnAHopelessFactorisation() {
        MethodChoice choice = new MethodChoice(LinearMethod.AUTO, 40_000_000, 4e14, () -> {
            throw new AssertionError("The matrix was analysed.");
        });
        assertFalse(choice.startsDirect(5000, false));
        assertTrue(choice.keepsIterating(500, 0.5, true));
        assertFalse(choice.takesOver(Double.POSITIVE_INFINITY));
    }

    private Outcome solve(Lattice lattice, LinearMethod method) {
        List<NodeCondition> conditions = Scenarios.resting(lattice, Scenarios::fixed);
        double[] b = Scenarios.load(lattice, 1);
        double[] x = new double[b.length];
        try (LinearSystem system = new MultilevelSolver().assemble(lattice, method, workers)) {
            Outcome outcome = system.solve(conditions, b, x, 1e-3);
            assertEquals(Scenarios.reduction(system, conditions, b, x), outcome.reduction(), 1e-4);
            assertTrue(outcome.reduction() <= 1e-3 || method == LinearMethod.ITERATIVE, outcome::toString);
            return outcome;
        }
    }
}
