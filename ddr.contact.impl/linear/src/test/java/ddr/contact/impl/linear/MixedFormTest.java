package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.CondensedSystem;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The mixed form takes terms out of the matrix, which must be back before it is factorised. */
class MixedFormTest {
    /** A smaller lattice would be factorised from the start. */
    private static final int CELLS = 13;

    private final Workers workers = new Workers(2, Monitor.NONE);
    private final Lattice lattice = new Lattice(CELLS).withVolumeTerms(41);
    private final LinearSystem system = new MultilevelSolver().assemble(lattice, LinearMethod.AUTO, workers);

    /** The same matrix, not in mixed form. */
    private final LinearSystem whole = new MultilevelSolver()
            .assemble(new Lattice(CELLS).withVolumeTerms(41).claiming(1), LinearMethod.ITERATIVE, workers);

    private final List<NodeCondition> conditions = Scenarios.resting(lattice, Scenarios::fixed);
    private final double[] b = Scenarios.load(lattice, 1);
    private final double[] x = new double[b.length];

    @AfterEach
    void close() {
        system.close();
        whole.close();
        workers.close();
    }

    @Test
    void aFactorisationThatTakesOverSolvesTheSameSystem() {
        LinearMethod method = solve(0.5);
        assertEquals(LinearMethod.ITERATIVE, method);
        for (int k = 0; k < 200 && method == LinearMethod.ITERATIVE; k++) {
            method = solve(1e-8);
        }
        assertEquals(LinearMethod.DIRECT, method);
    }

    @Test
    void soDoesTheCondensedRock() {
        assertEquals(LinearMethod.ITERATIVE, solve(0.5));
        int faces = lattice.contactNodes().length;
        List<NodeCondition> supports =
                Arrays.stream(lattice.bottomNodes()).mapToObj(Scenarios::fixed).toList();
        try (CondensedSystem condensed = system.condense(supports, 10_000).orElseThrow()) {
            double[] load = new double[3 * faces];
            double[] jumps = new double[load.length];
            condensed.load(b, load);
            condensed.solve(IntStream.range(0, faces).mapToObj(Scenarios::fixed).toList(), load, jumps, 1e-8);
            Arrays.fill(x, 0);
            condensed.recover(jumps, x);
            assertEquals(0, Scenarios.reduction(whole, conditions, b, x), 1e-8);
        }
    }

    private LinearMethod solve(double tolerance) {
        LinearMethod method = system.solve(conditions, b, x, tolerance).method();
        assertEquals(0, Scenarios.reduction(whole, conditions, b, x), tolerance);
        return method;
    }
}
