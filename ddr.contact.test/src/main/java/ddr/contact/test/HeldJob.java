package ddr.contact.test;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Work on a thread of its own, which its monitor holds at a chosen moment while the test acts. */
final class HeldJob<T> implements Monitor {
    private final Moment moment;
    private final CountDownLatch held = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private final AtomicInteger checks = new AtomicInteger();
    private final AtomicInteger laterReports = new AtomicInteger();
    private final FutureTask<T> result;
    private final Thread thread;
    private volatile boolean inPhase;
    private volatile boolean reached;
    private volatile boolean cancelled;

    private HeldJob(Moment moment, Work<T> work) {
        this.moment = moment;
        inPhase = moment.phase().isEmpty();
        result = new FutureTask<>(() -> {
            try {
                return work.run(this);
            } finally {
                held.countDown();
            }
        });
        thread = new Thread(result, "held job");
        thread.setDaemon(true);
    }

    /** Starts the work and returns once it is held. */
    static <T> HeldJob<T> start(Moment moment, Work<T> work) throws Exception {
        HeldJob<T> job = new HeldJob<>(moment, work);
        job.thread.start();
        Osgi.await(job.held, moment.toString());
        if (!job.reached) {
            throw new AssertionError("The job never came to " + moment + ", but returned " + job.finish());
        }
        return job;
    }

    void cancel() {
        cancelled = true;
    }

    void interrupt() {
        thread.interrupt();
    }

    /** Lets the work go on, and returns or throws what it does. */
    T finish() throws Exception {
        released.countDown();
        try {
            return result.get(Osgi.PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof CancelledException cancellation ? cancellation : e;
        } finally {
            thread.join(TimeUnit.SECONDS.toMillis(Osgi.PATIENCE_SECONDS));
        }
    }

    /** Returns how often progress was reported after the hold. */
    int laterReports() {
        return laterReports.get();
    }

    @Override
    public void progress(String phase, double fraction, String detail) {
        if (reached) {
            laterReports.incrementAndGet();
        }
        inPhase = phase.equals(moment.phase());
        if (inPhase && moment.checks() == 0) {
            hold();
        }
    }

    @Override
    public boolean isCancelled() {
        if (inPhase && checks.incrementAndGet() >= moment.checks()) {
            hold();
        }
        return cancelled;
    }

    private void hold() {
        reached = true;
        held.countDown();
        try {
            if (released.getCount() > 0) {
                Osgi.await(released, "the test to let the job go on");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @FunctionalInterface
    interface Work<T> {
        T run(Monitor monitor) throws IOException;
    }
}
