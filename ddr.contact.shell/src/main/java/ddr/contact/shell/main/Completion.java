package ddr.contact.shell.main;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Arguments;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.InstalledSolver;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Session;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/** Finds what may be typed next: commands, options, their choices, schemes and files. */
final class Completion {
    /** All up to the last character that starts a new statement. */
    private static final Pattern STATEMENT_START = Pattern.compile("^.*[;|&({]");

    private final Session session;
    private final BundleContext context;

    Completion(Session session, BundleContext context) {
        this.session = session;
        this.context = context;
    }

    /** Returns the words that start with the partial one and may follow those before it. */
    List<String> candidates(List<String> before, String partial) {
        Matcher start = STATEMENT_START.matcher(partial);
        if (start.find()) {
            return candidates(List.of(), partial.substring(start.end())).stream()
                    .map(start.group()::concat)
                    .toList();
        }
        List<String> statement = statement(before);
        try (Invocation call = new Invocation(new Arguments(Syntax.of("", ""), List.of()), session, context)) {
            Stream<String> words = statement.isEmpty() || statement.equals(List.of("help"))
                    ? session.commandNames().stream()
                    : arguments(call, statement, partial);
            return words.filter(word -> word.startsWith(partial))
                    .distinct()
                    .sorted()
                    .toList();
        }
    }

    private static List<String> statement(List<String> words) {
        List<String> statement = new ArrayList<>();
        for (String word : words) {
            Matcher start = STATEMENT_START.matcher(word);
            boolean starts = start.find();
            if (starts || word.equals("=")) {
                statement.clear();
            }
            String rest = starts ? word.substring(start.end()) : word;
            if (!rest.isEmpty() && !rest.equals("=")) {
                statement.add(rest);
            }
        }
        return statement;
    }

    private Stream<String> arguments(Invocation call, List<String> statement, String partial) {
        String name = statement.get(0).replaceFirst("^ddr:", "");
        Syntax syntax = call.services(Command.class).stream()
                .map(Command::syntax)
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElse(null);
        if (syntax == null) {
            return files(partial, false);
        }
        if (partial.startsWith("-")) {
            return Stream.concat(syntax.options().stream().map(Option::name), Stream.of("--help"));
        }
        Optional<Option> awaited = syntax.option(statement.get(statement.size() - 1))
                .filter(option -> option.arity() != Option.Arity.NONE);
        return awaited.or(() -> syntax.operands().stream().findFirst())
                .map(option -> values(call, option, partial))
                .orElseGet(Stream::empty);
    }

    private Stream<String> values(Invocation call, Option option, String partial) {
        if (!option.choices().isEmpty()) {
            return option.choices().stream();
        }
        return switch (option.placeholder()) {
            case Option.SCHEME -> call.solvers().stream().map(InstalledSolver::scheme);
            case Option.DIR -> files(partial, true);
            default ->
                option.name().isEmpty() || option.placeholder().equals(Option.FILE)
                        ? files(partial, false)
                        : Stream.empty();
        };
    }

    private Stream<String> files(String partial, boolean foldersOnly) {
        String folder = partial.substring(0, partial.lastIndexOf('/') + 1);
        boolean hiddenToo = partial.startsWith(".", folder.length());
        try (Stream<Path> entries = Files.list(session.path(folder))) {
            return entries
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(entry -> (hiddenToo || !entry.startsWith(".")) && (!foldersOnly || entry.endsWith("/")))
                    .map(folder::concat)
                    .toList()
                    .stream();
        } catch (IOException | InputException e) {
            return Stream.empty();
        }
    }
}
