package ddr.contact.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows long work and can stop it. Progress and warnings arrive on the calling thread; any thread may ask for cancellation. */
@ConsumerType
public interface Monitor {
    /** Ignores everything; only an interrupt cancels. */
    Monitor NONE = new Monitor() {};

    /**
     * Reports progress.
     *
     * @param phase one word, such as {@code read}, {@code assemble}, {@code solve} or {@code write}
     * @param fraction how much of the phase is done, from 0 to 1, or NaN if unknown
     * @param detail a few words for people, such as the step and the residual; may be empty
     */
    default void progress(String phase, double fraction, String detail) {}

    /** Reports something that does not stop the work but bears on how far to trust its result. */
    default void warning(String message) {}

    /** Tells whether the work should stop. It is asked often, so it must be quick. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Returns normally unless the work should stop.
     *
     * @throws CancelledException if {@link #isCancelled} or the current thread is interrupted
     */
    default void checkCancelled() {
        if (isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancelledException("Cancelled.");
        }
    }
}
