package ddr.contact.shell.cli;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** What our commands keep in a Gogo session, whether it is ours or a host's. */
public record Session(CommandSession gogo) {
    private static final String SCHEME = ".ddr.scheme";
    private static final String ERR = ".ddr.err";
    private static final String STYLE = ".ddr.style";
    private static final String CANCEL = ".ddr.cancel";

    /** Returns the scheme chosen with {@code use}. */
    public Optional<String> chosenScheme() {
        return Optional.ofNullable(gogo.get(SCHEME)).map(Object::toString);
    }

    public void chooseScheme(@Nullable String scheme) {
        gogo.put(SCHEME, scheme);
    }

    /** Names the stream for messages, which Gogo tells only to its jobs, and what it can show. */
    public void setMessageStream(PrintStream err, Console.Style style) {
        gogo.put(ERR, err);
        gogo.put(STYLE, style);
    }

    /** Returns the streams of the calling thread, which Gogo may have redirected. */
    public Console console() {
        Process process = Process.Utils.current();
        boolean redirected = process != null && !process.isTty(2);
        Console.Style style =
                !redirected && gogo.get(STYLE) instanceof Console.Style known ? known : Console.Style.PLAIN;
        if (process != null) {
            return new Console(process.out(), process.err(), style);
        }
        return new Console(gogo.getConsole(), gogo.get(ERR) instanceof PrintStream err ? err : System.err, style);
    }

    /** Sets what cancels the commands started from now on. It stands in for interrupts, which would close the session's streams. */
    public void setCancellation(BooleanSupplier cancelled) {
        gogo.put(CANCEL, cancelled);
    }

    public BooleanSupplier cancellation() {
        return gogo.get(CANCEL) instanceof BooleanSupplier cancelled ? cancelled : () -> false;
    }

    public void checkCancelled() {
        if (cancellation().getAsBoolean()) {
            throw new CancelledException("Cancelled.");
        }
    }

    /** Returns every command as {@code scope:name}, in order. */
    public List<String> commands() {
        return gogo.get(".commands") instanceof Collection<?> all
                ? all.stream().map(Object::toString).sorted().toList()
                : List.of();
    }

    public List<String> commandNames() {
        return commands().stream()
                .map(command -> command.substring(command.indexOf(':') + 1))
                .toList();
    }

    /** Finds a command by its name, with or without its scope. */
    public Optional<Function> function(String name) {
        return gogo.get(name.contains(":") ? name : "*:" + name) instanceof Function function
                ? Optional.of(function)
                : Optional.empty();
    }

    /** Calls a command with words that Gogo does not expand. */
    public @Nullable Object call(String name, List<Object> words) throws Exception {
        return function(name).orElseThrow(() -> unknownCommand(name)).execute(gogo, words);
    }

    public InputException unknownCommand(String name) {
        if (name.equals("verify")) {
            return new InputException(
                    "The command verify is in the bundle ddr.contact.shell.verify, which is not active. Install and start it.");
        }
        return new InputException("There is no command \"" + name + "\"." + Suggestion.forWord(name, commandNames())
                + " List the commands with help.");
    }

    /** Resolves a file name against the session's folder. */
    public Path path(String name) {
        try {
            Path given = Path.of(name);
            // Left as typed where that means the same, so that messages show the name that the user knows.
            return gogo.currentDir().equals(Path.of("").toAbsolutePath())
                    ? given
                    : gogo.currentDir().resolve(given);
        } catch (InvalidPathException e) {
            throw new InputException(
                    "\"" + name + "\" cannot name a file here (" + e.getReason()
                            + "). For letters beyond ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8.",
                    e);
        }
    }
}
