package ddr.contact.api;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The threads of one job, for plug-ins to share. The thread that creates them is worker 0; it alone calls {@link #run},
 * {@link #forRange} and {@link #close}, and never from inside a task.
 */
public final class Workers implements AutoCloseable {
    /** Solvers fork thousands of short tasks, and waking a parked thread would cost more than many of them. */
    private static final long SPIN_NANOS = 50_000;

    private static final int CHUNKS_PER_WORKER = 32;
    private static final int LARGEST_CHUNK = 4096;

    private final Thread owner = Thread.currentThread();
    private final Monitor monitor;
    private final Thread[] helpers;
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile Round round = new Round(worker -> {});
    private volatile boolean closed;

    /** Starts {@code count - 1} threads, which end with {@link #close}. */
    public Workers(int count, Monitor monitor) {
        if (count < 1) {
            throw new IllegalArgumentException("At least one worker is needed, not " + count + ".");
        }
        this.monitor = monitor;
        helpers = new Thread[count - 1];
        Round idle = round;
        for (int i = 0; i < helpers.length; i++) {
            int worker = i + 1;
            helpers[i] = new Thread(() -> serve(worker, idle), "ddr-worker-" + worker);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    /** Returns the number of workers, the calling thread included. */
    public int count() {
        return helpers.length + 1;
    }

    /** Runs the task once on each worker, with the worker's number, and waits. The first failure is thrown here. */
    public void run(IntConsumer task) {
        if (closed) {
            throw new IllegalStateException("These workers are closed.");
        }
        checkCancelled();
        busy.set(helpers.length);
        round = new Round(task);
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
        attempt(task, 0);
        await(() -> busy.get() == 0);
        round.task = worker -> {};
        Throwable thrown = failure.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
        }
    }

    /** Hands out 0 to {@code size} in chunks as workers come free, checks for cancellation between chunks, and waits. */
    public void forRange(int size, RangeTask task) {
        int chunk = Math.max(1, Math.min(LARGEST_CHUNK, size / (CHUNKS_PER_WORKER * count())));
        AtomicInteger next = new AtomicInteger();
        run(worker -> {
            for (long from = (long) chunk * next.getAndIncrement();
                    from < size;
                    from = (long) chunk * next.getAndIncrement()) {
                checkCancelled();
                task.run(worker, (int) from, (int) Math.min(size, from + chunk));
            }
        });
    }

    /**
     * Returns normally unless the work should stop. Any worker may call it, and a task that waits for another must.
     *
     * @throws CancelledException if the job is cancelled or another worker has failed
     */
    public void checkCancelled() {
        monitor.checkCancelled();
        if (owner.isInterrupted() || failure.get() != null) {
            throw new CancelledException("Cancelled.");
        }
    }

    /** Ends the threads and waits until they have gone. */
    @Override
    public void close() {
        closed = true;
        boolean interrupted = false;
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void serve(int worker, Round idle) {
        Round done = idle;
        while (true) {
            Round last = done;
            await(() -> closed || !round.equals(last));
            if (closed) {
                return;
            }
            done = round;
            attempt(done.task, worker);
            if (busy.decrementAndGet() == 0) {
                LockSupport.unpark(owner);
            }
        }
    }

    private void attempt(IntConsumer task, int worker) {
        try {
            task.accept(worker);
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
            }
        }
    }

    /** One call of {@link #run}. The task is dropped when it is done, so that what it captured can be collected. */
    private static final class Round {
        private IntConsumer task;

        Round(IntConsumer task) {
            this.task = task;
        }
    }

    /** Work on a part of a range. */
    @ConsumerType
    @FunctionalInterface
    public interface RangeTask {
        /** Works on the indices from {@code from} up to, but not including, {@code to}. */
        void run(int worker, int from, int to);
    }
}
