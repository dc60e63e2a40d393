package ddr.contact.shell.main;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;

/** Runs Gogo scripts. */
final class Scripts {
    private static final Pattern LINE = Pattern.compile("(\\d+)\\.\\d+$");

    /** Wraps what went wrong in a script; the message is the place. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Failure(String place, Throwable cause) {
            super(place, cause);
        }
    }

    private Scripts() {}

    /** Runs a file with its arguments in {@code $args}, its name in {@code $0} and its folder in {@code $here}. */
    static @Nullable Object run(Session session, String name, List<Object> arguments) {
        Path file = session.path(name);
        String text = read(file);
        CommandSession gogo = session.gogo();
        Map<String, Object> variables = Map.of(
                "0",
                name,
                "args",
                arguments,
                "here",
                String.valueOf(file.toAbsolutePath().normalize().getParent()));
        Map<String, @Nullable Object> outer = new HashMap<>();
        variables.forEach((key, value) -> outer.put(key, gogo.put(key, value)));
        try {
            return gogo.execute(text);
        } catch (ExitRequest | Failure e) {
            throw e;
        } catch (Exception e) {
            Matcher line = LINE.matcher(String.valueOf(gogo.get(".location")));
            throw new Failure(
                    line.find() ? name + ", in the statement at line " + (Integer.parseInt(line.group(1)) + 1) : name,
                    e);
        } finally {
            outer.forEach(gogo::put);
        }
    }

    /** Decodes a script as any common editor saves it. */
    static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        return text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    }

    private static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(
                    "The script " + file + (Files.exists(file) ? " cannot be read." : " does not exist.")
                            + " Check the path.",
                    e);
        }
    }
}
