package ddr.contact.impl.linear;

import java.util.concurrent.atomic.AtomicLong;

/** One system's part in the memory that all open systems of a solver have claimed for their factors. */
final class MemoryShare {
    private final AtomicLong total;
    private long own;

    MemoryShare(AtomicLong total) {
        this.total = total;
    }

    long ofOthers() {
        return total.get() - own;
    }

    /** Raises the claim to so many bytes, unless all claims together would pass the limit. */
    boolean claim(long bytes, long limit) {
        long more = Math.max(0, bytes - own);
        if (total.getAndUpdate(sum -> sum + more <= limit ? sum + more : sum) + more > limit) {
            return false;
        }
        own += more;
        return true;
    }

    void release() {
        total.addAndGet(-own);
        own = 0;
    }
}
