package ddr.contact.shell.main;

/** Unwinds a script or the prompt when {@code exit} is called. */
final class ExitRequest extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;

    ExitRequest(int code) {
        super("exit " + code);
        this.code = code;
    }

    int code() {
        return code;
    }
}
