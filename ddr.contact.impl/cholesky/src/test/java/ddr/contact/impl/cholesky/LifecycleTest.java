package ddr.contact.impl.cholesky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    private final TestMatrix matrix = new TestMatrix(3, Patterns.grid(9, 9, 9), new Random(4));
    private final AtomicInteger outstanding = new AtomicInteger();
    private final AtomicInteger allocationsLeft = new AtomicInteger(Integer.MAX_VALUE);

    @Test
    void stopsAndFreesItsMemoryWhereverItIsCancelled() {
        int checks = solveCancellingAfter(Integer.MAX_VALUE);
        for (int part = 0; part < 25; part++) {
            int allowed = part * (checks - 1) / 24;
            assertThrows(CancelledException.class, () -> solveCancellingAfter(allowed));
            assertEquals(0, outstanding.get());
        }
    }

    @Test
    void stopsInTheMiddleOfAFactorisation() {
        AtomicInteger reads = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return reads.get() > 100;
            }
        };
        try (Workers workers = new Workers(3, monitor);
                Cholesky cholesky = allocate(workers)) {
            BlockSource source = (row, entry, block) -> {
                reads.incrementAndGet();
                matrix.read(row, entry, block);
            };
            assertThrows(CancelledException.class, () -> cholesky.factorise(source));
            assertTrue(reads.get() < matrix.blocks.length / 2);
        }
        assertEquals(0, outstanding.get());
    }

    @Test
    void freesWhatItHasWhenMemoryRunsOut() {
        allocationsLeft.set(3);
        try (Workers workers = new Workers(2, Monitor.NONE)) {
            assertThrows(OutOfMemoryError.class, () -> allocate(workers));
        }
        assertEquals(0, outstanding.get());
    }

    @Test
    void refusesMisuse() {
        try (Workers workers = new Workers(1, Monitor.NONE)) {
            Cholesky cholesky = allocate(workers);
            assertThrows(IllegalStateException.class, () -> cholesky.solve(new double[matrix.size]));
            cholesky.factorise(matrix);
            assertThrows(IllegalArgumentException.class, () -> cholesky.solve(new double[1]));
            NodeChange change = new NodeChange(0, new double[9], new double[9]);
            assertThrows(IllegalArgumentException.class, () -> cholesky.factorise(matrix, List.of(change, change)));
            NodeChange small = new NodeChange(0, new double[4], new double[4]);
            assertThrows(IllegalArgumentException.class, () -> cholesky.factorise(matrix, List.of(small)));
            cholesky.close();
            cholesky.close();
            assertEquals(0, outstanding.get());
            assertThrows(IllegalStateException.class, () -> cholesky.solve(new double[matrix.size]));
            assertThrows(IllegalStateException.class, () -> cholesky.factorise(matrix));
        }
    }

    /** Returns how often the monitor was asked. */
    private int solveCancellingAfter(int allowed) {
        AtomicInteger checks = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() > allowed;
            }
        };
        try (Workers workers = new Workers(1, monitor);
                Cholesky cholesky = allocate(workers)) {
            cholesky.factorise(matrix);
            cholesky.solve(new double[matrix.size]);
        }
        return checks.get();
    }

    /** Allocates with routines that count their memory. */
    private Cholesky allocate(Workers workers) {
        DenseRoutines java = DenseKernels.java().routinesFor(0);
        Class<?>[] types = {DenseRoutines.class};
        Object counting = Proxy.newProxyInstance(getClass().getClassLoader(), types, (proxy, method, arguments) -> {
            if (method.getName().equals("allocate")) {
                if (allocationsLeft.getAndDecrement() == 0) {
                    throw new OutOfMemoryError();
                }
                outstanding.incrementAndGet();
            } else if (method.getName().equals("release")) {
                outstanding.decrementAndGet();
            }
            return method.invoke(java, arguments);
        });
        return new Cholesky(matrix.analyse(new BitSet(), workers), flops -> (DenseRoutines) counting, workers);
    }
}
