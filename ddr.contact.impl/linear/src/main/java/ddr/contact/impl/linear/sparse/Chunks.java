package ddr.contact.impl.linear.sparse;

import ddr.contact.api.Workers;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares a range among workers in pieces that do not depend on their number, so that neither does any rounding. */
public final class Chunks {
    private Chunks() {}

    public static int count(int size, int chunk) {
        return (int) (((long) size + chunk - 1) / chunk);
    }

    /** Runs the task on each piece of the given length. A single piece wakes no thread. */
    public static void run(Workers workers, int size, int chunk, Workers.RangeTask task) {
        if (size <= chunk) {
            task.run(0, 0, size);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        workers.run(worker -> {
            for (long from = (long) chunk * next.getAndIncrement();
                    from < size;
                    from = (long) chunk * next.getAndIncrement()) {
                workers.checkCancelled();
                task.run(worker, (int) from, (int) Math.min(size, from + chunk));
            }
        });
    }
}
