package ddr.contact.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
    @ParameterizedTest
    @CsvSource({"1,0", "1,1000", "3,1", "3,100000"})
    void everyIndexIsVisitedOnce(int threads, int size) {
        AtomicIntegerArray visits = new AtomicIntegerArray(size);
        try (Workers workers = new Workers(threads, Monitor.NONE)) {
            workers.forRange(
                    size, (worker, from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
        }
        assertEquals(
                size, IntStream.range(0, size).filter(i -> visits.get(i) == 1).count());
    }

    @Test
    void aFailureReachesTheCallerAndReleasesWorkersThatWaitForIt() {
        try (Workers workers = new Workers(3, Monitor.NONE)) {
            assertThrows(
                    ArithmeticException.class,
                    () -> workers.run(worker -> {
                        while (worker != 2) {
                            workers.checkCancelled();
                        }
                        throw new ArithmeticException();
                    }));
            AtomicInteger runs = new AtomicInteger();
            workers.run(worker -> runs.incrementAndGet());
            assertEquals(3, runs.get());
        }
    }

    @Test
    void anInterruptCancelsAndClosingLeavesNoThread() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(3, Monitor.NONE)) {
            workers.run(worker -> threads.add(Thread.currentThread()));
            Thread.currentThread().interrupt();
            assertThrows(CancelledException.class, () -> workers.run(worker -> {}));
        }
        assertTrue(Thread.interrupted());
        assertEquals(3, threads.size());
        assertEquals(
                List.of(Thread.currentThread()),
                threads.stream().filter(Thread::isAlive).toList());
    }
}
