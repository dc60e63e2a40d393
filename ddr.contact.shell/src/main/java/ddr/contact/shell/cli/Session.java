package ddr.contact.shell.cli;

import ddr.contact.api.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;

/** What our commands keep in a Gogo session, whether it is ours or a host's. */
public record Session(CommandSession gogo) {
    private static final String SCHEME = ".ddr.scheme";
    private static final String STYLE = ".ddr.style";
    private static final String CANCEL = ".ddr.cancel";

    /** Returns the scheme chosen with {@code use}. */
    public Optional<String> chosenScheme() {
        return Optional.ofNullable(gogo.get(SCHEME)).map(Object::toString);
    }

    public void chooseScheme(@Nullable String scheme) {
        gogo.put(SCHEME, scheme);
    }

    public void setStyle(Console.Style style) {
        gogo.put(STYLE, style);
    }

    /** Returns the streams of the calling thread, which Gogo may have redirected. */
    public Console console() {
        org.apache.felix.service.command.Process process = org.apache.felix.service.command.Process.Utils.current();
        boolean redirected = process != null && !process.isTty(2);
        Console.Style style = !redirected && gogo.get(STYLE) instanceof Console.Style known ? known : Console.Style.PLAIN;
        return new Console(System.out, System.err, style);
    }

    /**
     * Returns the flag that cancels the commands started from now on. It stands in for interrupts, which would close the session's
     * streams.
     */
    public AtomicBoolean newCancelFlag() {
        AtomicBoolean flag = new AtomicBoolean();
        gogo.put(CANCEL, flag);
        return flag;
    }

    public BooleanSupplier cancellation() {
        return gogo.get(CANCEL) instanceof AtomicBoolean flag ? flag::get : () -> false;
    }

    /** Resolves a file name against the session's folder. */
    public Path path(String name) {
        try {
            Path given = Path.of(name);
            // Left as typed where that means the same, so that messages show the name that the user knows.
            return gogo.currentDir().equals(Path.of("").toAbsolutePath()) ? given : gogo.currentDir().resolve(given);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + name + "\" cannot name a file here (" + e.getReason() + "). For letters beyond ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8.", e);
        }
    }
}
