package ddr.contact.shell.main;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Console;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Session;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/** What a script needs beyond Gogo's bare runtime. A host's shell brings its own. */
final class Builtins {
    static final String SCOPE = "shell";

    private final Jobs jobs;
    private final Map<String, Builtin> builtins = new TreeMap<>();

    private interface Action {
        @Nullable
        Object run(Session session, List<Object> words) throws Exception;
    }

    private record Builtin(String usage, String summary, int fewest, int most, Action action) implements Function {
        @Override
        public @Nullable Object execute(CommandSession gogo, List<Object> words) throws Exception {
            Session session = new Session(gogo);
            session.checkCancelled();
            if (words.size() < fewest || words.size() > most) {
                throw new InputException("Wrong number of arguments. Write: " + usage);
            }
            return action.run(session, words);
        }
    }

    Builtins(Jobs jobs) {
        this.jobs = jobs;
        add("echo WORD...", "Print words.", 0, Integer.MAX_VALUE, Builtins::echo);
        add(
                "each [ITEM...] { BODY }",
                "Run the body for each item, which it sees as $it.",
                1,
                Integer.MAX_VALUE,
                Builtins::each);
        add(
                "if { TEST } { THEN } [{ ELSE }]",
                "Run one body or the other, as in: if { %(slip > 0) } { echo slips }",
                2,
                3,
                Builtins::choose);
        add("grep PATTERN", "Keep the lines of a pipe that match a regular expression.", 1, 1, Builtins::grep);
        add("source SCRIPT [ARGS]", "Run a script in this session.", 1, Integer.MAX_VALUE, Builtins::source);
        add("sleep MILLISECONDS", "Pause.", 1, 1, Builtins::sleep);
        add("wait", "Wait for the jobs that were started with &.", 0, 0, this::await);
        add("exit [CODE]", "Leave.", 0, 1, Builtins::exit);
        add("quit [CODE]", "Leave.", 0, 1, Builtins::exit);
        add("help [COMMAND]", "List the commands, or explain one.", 0, Integer.MAX_VALUE, this::help);
    }

    Map<String, Function> functions() {
        return Map.copyOf(builtins);
    }

    private void add(String usage, String summary, int fewest, int most, Action action) {
        builtins.put(usage.split(" ", 2)[0], new Builtin(usage, summary, fewest, most, action));
    }

    private static @Nullable Object echo(Session session, List<Object> words) {
        session.console()
                .println(words.stream()
                        .map(word -> word == null ? "" : session.gogo().format(word, Converter.LINE))
                        .collect(Collectors.joining(" ")));
        return null;
    }

    private static @Nullable Object each(Session session, List<Object> words) throws Exception {
        Function body = body(words.get(words.size() - 1));
        for (Object item : items(words.subList(0, words.size() - 1))) {
            session.checkCancelled();
            body.execute(session.gogo(), Collections.singletonList(item));
        }
        return null;
    }

    /** Gogo passes a list as one word, but spreads {@code $args} over several. */
    private static Iterable<?> items(List<Object> words) {
        Object only = words.size() == 1 ? words.get(0) : null;
        if (only instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return only instanceof Collection<?> list ? list : words;
    }

    private static @Nullable Object choose(Session session, List<Object> words) throws Exception {
        Object test = words.get(0) instanceof Function function ? function.execute(session.gogo(), null) : words.get(0);
        boolean holds = test instanceof Number number
                ? number.doubleValue() != 0
                : test != null && !List.of("", "false", "0").contains(test.toString());
        int branch = holds ? 1 : 2;
        return branch < words.size() ? body(words.get(branch)).execute(session.gogo(), null) : null;
    }

    private static Function body(@Nullable Object word) {
        if (word instanceof Function function) {
            return function;
        }
        throw new InputException("\"" + word + "\" is no body of commands; put it in braces.");
    }

    private static @Nullable Object grep(Session session, List<Object> words) {
        Pattern pattern;
        try {
            pattern = Pattern.compile(String.valueOf(words.get(0)));
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "\"" + words.get(0) + "\" is no regular expression: " + e.getDescription() + ".", e);
        }
        new BufferedReader(new InputStreamReader(System.in, Console.charset()))
                .lines()
                .filter(pattern.asPredicate())
                .forEach(session.console()::println);
        return null;
    }

    private static @Nullable Object source(Session session, List<Object> words) {
        return Scripts.run(session, String.valueOf(words.get(0)), new ArrayList<>(words.subList(1, words.size())));
    }

    private static @Nullable Object sleep(Session session, List<Object> words) throws InterruptedException {
        long step = 50;
        for (long left = Numbers.parseInteger(String.valueOf(words.get(0)), "sleep"); left > 0; left -= step) {
            Thread.sleep(Math.min(step, left));
            session.checkCancelled();
        }
        return null;
    }

    private @Nullable Object await(Session session, List<Object> words) {
        BooleanSupplier cancelled = session.cancellation();
        jobs.awaitWhile(() -> !cancelled.getAsBoolean());
        session.checkCancelled();
        return null;
    }

    private static Object exit(Session session, List<Object> words) {
        throw new ExitRequest(words.isEmpty() ? 0 : Numbers.parseInteger(String.valueOf(words.get(0)), "exit"));
    }

    private @Nullable Object help(Session session, List<Object> words) throws Exception {
        Builtin builtin = words.size() == 1 ? builtins.get(String.valueOf(words.get(0))) : null;
        if (builtin == null) {
            return session.call("ddr:help", words);
        }
        session.console().println("Usage: " + builtin.usage() + "\n\n" + builtin.summary());
        return null;
    }
}
