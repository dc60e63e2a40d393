package ddr.contact.api;

import java.util.List;

/** The input is wrong. Each mistake names its cause, its place where there is one, and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] mistakes;

    /** Reports one mistake. */
    public InputException(String mistake) {
        this(List.of(mistake));
    }

    /** Reports one mistake that surfaced as another exception. */
    public InputException(String mistake, Throwable cause) {
        this(mistake);
        initCause(cause);
    }

    /** Reports several mistakes together; the message holds one on each line. */
    public InputException(List<String> mistakes) {
        super(String.join("\n", mistakes));
        this.mistakes = mistakes.toArray(String[]::new);
    }

    /** Returns the mistakes, in the order found. */
    public List<String> mistakes() {
        return List.of(mistakes);
    }
}
