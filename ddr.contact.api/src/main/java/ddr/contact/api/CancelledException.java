package ddr.contact.api;

/** Work stopped early: its {@link Monitor} asked for it, its thread was interrupted, or a bundle that it needs went away. */
public final class CancelledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports a cancellation and its reason. */
    public CancelledException(String reason) {
        super(reason);
    }
}
