package ddr.contact.impl.studies.run;

import ddr.contact.api.Workers;
import ddr.contact.api.study.Study;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/** Solves groups of runs side by side, each on a matrix of its own. */
public final class Lanes {
    private static final double USABLE_HEAP = 0.7;
    private static final long REPORT_NANOS = 50_000_000;

    private Lanes() {}

    /**
     * Returns when all have ended.
     *
     * @param bytes what one run needs
     * @param sink takes each run's number and outcome, from any thread
     */
    public static void solve(
            Study study,
            RunPlan plan,
            List<List<Integer>> groups,
            long bytes,
            BiConsumer<Integer, RunOutcome> sink,
            Relay relay) {
        int threads = study.options().threads();
        int lanes = study.options().ranks() > 0
                ? 1
                : (int) Math.max(
                        1,
                        Math.min(
                                Math.min(threads, groups.size()),
                                USABLE_HEAP * Runtime.getRuntime().maxMemory() / bytes));
        int total = groups.stream().mapToInt(List::size).sum();
        Queue<List<Integer>> waiting = new ConcurrentLinkedQueue<>(groups);
        AtomicInteger ended = new AtomicInteger();
        try (Workers workers = new Workers(lanes + 1, relay)) {
            workers.run(worker -> {
                while (worker == 0 && ended.get() < total) {
                    relay.report(ended.get() / (double) total, ended.get() + " of " + total + " runs");
                    LockSupport.parkNanos(REPORT_NANOS);
                    workers.checkCancelled();
                }
                for (List<Integer> group = waiting.poll(); group != null; group = waiting.poll()) {
                    try (Lane lane = new Lane(study, threads / lanes, relay)) {
                        for (int run : group) {
                            workers.checkCancelled();
                            sink.accept(run, lane.run(plan.values(run)));
                            ended.incrementAndGet();
                        }
                    }
                }
            });
        }
        relay.report(1, total + " runs");
    }
}
