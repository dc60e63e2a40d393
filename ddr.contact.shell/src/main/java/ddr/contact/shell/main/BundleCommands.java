package ddr.contact.shell.main;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Makes Gogo's bundle commands fit for scripts. They return their output, and their errors too, as text that only a prompt would show;
 * here output is printed and errors are thrown. A bundle may be given by its id or its symbolic name.
 */
final class BundleCommands implements Converter {
    private static final List<String> SHOWING =
            List.of("lb", "headers", "inspect", "which", "log", "bundlelevel", "frameworklevel");
    private static final List<String> CHANGING = List.of("install", "start", "stop", "update", "uninstall");

    private final BundleContext context;

    BundleCommands(BundleContext context) {
        this.context = context;
    }

    Map<String, Function> functions() {
        Map<String, Function> functions = new HashMap<>();
        SHOWING.forEach(name -> functions.put(name, (gogo, words) -> show(new Session(gogo), name, words)));
        CHANGING.forEach(name -> functions.put(name, (gogo, words) -> change(new Session(gogo), name, words)));
        return functions;
    }

    @Override
    public @Nullable Object convert(Class<?> desiredType, Object in) {
        return desiredType == Bundle.class ? find(in).orElse(null) : null;
    }

    @Override
    public @Nullable CharSequence format(Object target, int level, Converter escape) {
        return target instanceof Bundle bundle ? bundle.getSymbolicName() + " [" + bundle.getBundleId() + "]" : null;
    }

    private static @Nullable Object show(Session session, String name, List<Object> words) throws Exception {
        Object text = session.call("felix:" + name, words);
        if (text != null) {
            session.console().println(text);
        }
        return null;
    }

    private @Nullable Object change(Session session, String name, List<Object> words) throws Exception {
        List<Object> resolved = new ArrayList<>();
        for (Object word : words) {
            boolean location = name.equals("install") || (name.equals("update") && !resolved.isEmpty());
            resolved.add(location ? location(session, String.valueOf(word)) : id(session, name, word));
        }
        String answer =
                Objects.toString(session.call("felix:" + name, resolved), "").strip();
        if (answer.startsWith("Bundle ID: ") || answer.startsWith("Bundle IDs: ")) {
            session.console().println(answer);
            return context.getBundle(String.valueOf(resolved.get(0)));
        }
        if (!answer.isEmpty()) {
            throw new InputException("Cannot " + name + ": " + answer.replaceFirst("^[\\w.]+Exception: ", ""));
        }
        return null;
    }

    private String id(Session session, String command, @Nullable Object word) {
        String text = String.valueOf(word);
        Optional<Bundle> bundle = word instanceof Bundle given ? Optional.of(given) : find(text);
        if (bundle.isPresent()) {
            return Long.toString(bundle.get().getBundleId());
        }
        if (text.startsWith("-")) {
            return text;
        }
        if (command.equals("start") && (isUrl(text) || text.endsWith(".jar"))) {
            return location(session, text);
        }
        throw new InputException("There is no bundle " + text + ". List the bundles with lb -s.");
    }

    private static String location(Session session, String word) {
        if (isUrl(word)) {
            return word;
        }
        Path file = session.path(word);
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no file " + file + ". Give a bundle's .jar file.");
        }
        return file.toUri().toString();
    }

    /** A scheme has two letters or more, unlike a Windows drive. */
    private static boolean isUrl(String word) {
        return word.matches("[A-Za-z]{2,}:.*");
    }

    private Optional<Bundle> find(Object word) {
        String text = word.toString();
        return Arrays.stream(context.getBundles())
                .filter(bundle ->
                        text.equals(Long.toString(bundle.getBundleId())) || text.equals(bundle.getSymbolicName()))
                .findFirst();
    }
}
