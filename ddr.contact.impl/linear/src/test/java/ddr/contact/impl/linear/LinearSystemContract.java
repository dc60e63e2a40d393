package ddr.contact.impl.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.LinearSystem.Outcome;
import ddr.contact.api.linear.NodeCondition;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What every method must do. */
abstract class LinearSystemContract {
    static final Vector3 UP = new Vector3(0, 0, 1);

    /** Enough cells for threads to share the work, and for multigrid to aggregate. */
    static final int LARGE = 8;

    final Workers workers = new Workers(2, Monitor.NONE);

    abstract LinearMethod method();

    @AfterEach
    void endThreads() {
        workers.close();
    }

    LinearSystem assemble(Lattice lattice) {
        return new MultilevelSolver().assemble(lattice, method(), workers);
    }

    /** Solves, checks the outcome against the true residual, and returns the number of iterations. */
    int assertSolves(LinearSystem system, List<NodeCondition> conditions, double[] b, double[] x, double tolerance) {
        double[] given = b.clone();
        Outcome outcome = system.solve(conditions, given, x, tolerance);
        assertArrayEquals(b, given);
        assertEquals(method(), outcome.method());
        assertTrue(outcome.reduction() <= tolerance, outcome::toString);
        assertEquals(Scenarios.reduction(system, conditions, b, x), outcome.reduction(), tolerance / 10);
        return outcome.iterations();
    }

    @Test
    void multipliesAsTheDenseMatrixDoesAndAsksForEachElementOnce() {
        Lattice lattice = new Lattice(4);
        double[] x = Scenarios.load(lattice, 1);
        double[] product = Scenarios.load(lattice, 2);
        try (LinearSystem system = assemble(lattice)) {
            system.multiply(x, product);
        }
        double[] expected =
                SimpleMatrix.wrap(lattice.dense()).mult(new SimpleMatrix(x)).getDDRM().data;
        assertEquals(0, Scenarios.relativeDistance(expected, product), 1e-14);
        assertEquals(4 * 4 * 4, lattice.requests.get());
    }

    @Test
    void agreesWithDenseEliminationThroughASequenceOfConditions() {
        Lattice lattice = new Lattice(3);
        DMatrixRMaj dense = lattice.dense();
        try (LinearSystem system = assemble(lattice)) {
            for (int seed = 0; seed < 8; seed++) {
                List<NodeCondition> conditions = seed == 4
                        ? Scenarios.resting(lattice, Scenarios::fixed)
                        : Scenarios.mixed(lattice, seed % 2 * 0.8, seed);
                double[] b = Scenarios.load(lattice, seed);
                double[] x = Scenarios.load(lattice, -1);
                assertSolves(system, conditions, b, x, 1e-9);
                assertEquals(0, Scenarios.relativeDistance(Scenarios.denseSolution(dense, conditions, b), x), 1e-7);
            }
        }
    }

    @Test
    void solvesLargerSystemsWithAndWithoutFriction() {
        Lattice lattice = new Lattice(LARGE);
        double[] b = Scenarios.load(lattice, 1);
        try (LinearSystem system = assemble(lattice)) {
            for (double friction : new double[] {0, 0.6, 2, 0}) {
                assertSolves(
                        system, Scenarios.mixed(lattice, friction, (long) friction), b, new double[b.length], 1e-8);
            }
        }
    }

    @Test
    void findsABlockThatOnlyFaintSpringsHold() {
        Lattice lattice = new Lattice(LARGE);
        double[] b = new double[3 * lattice.nodeCount()];
        Arrays.stream(lattice.topNodes()).forEach(node -> b[3 * node] = 1);
        double[] x = new double[b.length];
        double spring = 1e-7;
        try (LinearSystem system = assemble(lattice)) {
            assertTrue(assertSolves(
                            system, Scenarios.resting(lattice, node -> Scenarios.sprung(node, spring)), b, x, 1e-3)
                    < 30);
        }
        double carried = Arrays.stream(lattice.contactNodes())
                .mapToDouble(node -> spring * x[3 * node])
                .sum();
        assertEquals(1, carried / lattice.topNodes().length, 1e-3);
    }

    @Test
    void dependsNeitherOnUnitsNorOnPosition() {
        double[] expected = solution(new Lattice(LARGE), workers);
        for (double stiffness : new double[] {1e-20, 3e19}) {
            double[] x = solution(
                    new Lattice(LARGE).inUnits(stiffness, stiffness > 1 ? 1e3 : 1e-3, new Vector3(5e5, 6e6, -3e3)),
                    workers);
            assertEquals(
                    0,
                    Scenarios.relativeDistance(
                            expected,
                            Arrays.stream(x).map(value -> value * stiffness).toArray()),
                    1e-6);
        }
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        double[] expected = solution(new Lattice(LARGE), workers);
        for (int threads : new int[] {1, 5}) {
            try (Workers others = new Workers(threads, Monitor.NONE)) {
                assertArrayEquals(expected, solution(new Lattice(LARGE), others));
            }
        }
    }

    @Test
    void needsNoIterationWithoutLoadOrFreedom() {
        Lattice lattice = new Lattice(2);
        double[] zero = new double[3 * lattice.nodeCount()];
        List<NodeCondition> allFixed = IntStream.range(0, lattice.nodeCount())
                .mapToObj(Scenarios::fixed)
                .toList();
        try (LinearSystem system = assemble(lattice)) {
            double[] x = Scenarios.load(lattice, 1);
            assertEquals(new Outcome(0, 0, method()), system.solve(Scenarios.mixed(lattice, 0, 1), zero, x, 1e-3));
            assertArrayEquals(zero, x);
            assertEquals(new Outcome(0, 0, method()), system.solve(allFixed, Scenarios.load(lattice, 1), x, 1e-3));
        }
    }

    @Test
    void solvesWhenAllThatFollowsSomeVerticesIsFixed() {
        Lattice lattice = new Lattice(LARGE);
        List<NodeCondition> mostFixed = IntStream.range(0, lattice.nodeCount())
                .filter(node -> node % 7 != 0)
                .mapToObj(node ->
                        node % 7 == 1 ? Scenarios.sliding(node, new Vector3(0.6, 0, 0.8), 0, 0) : Scenarios.fixed(node))
                .toList();
        double[] b = Scenarios.load(lattice, 1);
        try (LinearSystem system = assemble(lattice)) {
            assertTrue(assertSolves(system, mostFixed, b, new double[b.length], 1e-10) < 15);
        }
    }

    @Test
    void reportsALooseBlockOrNaNAndRecovers() {
        Lattice lattice = new Lattice(4);
        double[] b = Scenarios.load(lattice, 1);
        double[] x = new double[b.length];
        double[] undefined = new double[b.length];
        Arrays.fill(undefined, Double.NaN);
        try (LinearSystem system = assemble(lattice)) {
            List<NodeCondition> held = Scenarios.resting(lattice, Scenarios::fixed);
            assertGivesUp(
                    system.solve(Scenarios.resting(lattice, node -> Scenarios.sliding(node, UP, 0, 0)), b, x, 1e-3), x);
            assertGivesUp(system.solve(held, undefined, x, 1e-3), x);
            assertGivesUp(
                    system.solve(Scenarios.resting(lattice, node -> Scenarios.sprung(node, Double.NaN)), b, x, 1e-3),
                    x);
            assertSolves(system, held, b, x, 1e-9);
        }
        try (LinearSystem system = assemble(new Lattice(LARGE).inUnits(Double.NaN, 1, Vector3.ZERO))) {
            double[] large = Scenarios.load(new Lattice(LARGE), 1);
            double[] solution = new double[large.length];
            assertGivesUp(system.solve(List.of(), large, solution, 1e-3), solution);
        }
    }

    @Test
    void stopsAtRoundingWhenAskedForMore() {
        Lattice lattice = new Lattice(4);
        double[] b = Scenarios.load(lattice, 1);
        try (LinearSystem system = assemble(lattice)) {
            Outcome outcome = system.solve(Scenarios.resting(lattice, Scenarios::fixed), b, new double[b.length], 0);
            assertTrue(
                    outcome.reduction() > 0 && outcome.reduction() < 1e-12 && outcome.iterations() < 100,
                    outcome::toString);
        }
    }

    @Test
    void canBeCancelledAtAnyPoint() {
        Lattice lattice = new Lattice(6);
        int checks = checksUntilDone(lattice, Integer.MAX_VALUE);
        for (int allowed = 0; allowed < checks / 2; allowed = 2 * allowed + 1) {
            int limit = allowed;
            assertThrows(CancelledException.class, () -> checksUntilDone(lattice, limit));
        }
    }

    private int checksUntilDone(Lattice lattice, int allowed) {
        AtomicInteger checks = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() > allowed;
            }
        };
        try (Workers watched = new Workers(2, monitor)) {
            solution(lattice, watched);
        }
        return checks.get();
    }

    private static void assertGivesUp(Outcome outcome, double[] x) {
        assertTrue(outcome.reduction() > 1e-3, outcome::toString);
        assertFalse(Arrays.stream(x).anyMatch(Double::isNaN));
    }

    private double[] solution(Lattice lattice, Workers threads) {
        double[] x = new double[3 * lattice.nodeCount()];
        try (LinearSystem system = new MultilevelSolver().assemble(lattice, method(), threads)) {
            assertTrue(assertSolves(system, Scenarios.mixed(lattice, 0, 3), Scenarios.load(lattice, 3), x, 1e-8) < 40);
        }
        return x;
    }
}
