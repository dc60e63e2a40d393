package ddr.contact.shell.main;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Session;
import ddr.contact.shell.cli.Suggestion;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs the product's command line and returns its exit code. It is a lazy service that only our launcher asks for, so in a host it
 * never starts.
 */
@Component(property = "ddr.main=true")
// Gogo's runtime asks for some shell to be present.
@Capability(namespace = "org.apache.felix.gogo", name = "shell.implementation", version = "1.0.0")
public final class EntryPoint implements ToIntFunction<List<String>> {
    private static final String USAGE = """
            DDR Contact computes how fractures and faults in rock open, stick and slip.

            Usage:
              ddr COMMAND [ARGUMENTS]    run one command
              ddr -c 'COMMAND; COMMAND'  run several
              ddr SCRIPT.gogo [ARGS]     run a script
              ddr                        start the shell, or run what is piped in
              ddr --version              show the version
            With --debug, an error comes with its stack trace.
            """;

    private final BundleContext context;
    private final CommandProcessor processor;

    @Activate
    public EntryPoint(BundleContext context, @Reference CommandProcessor processor) {
        this.context = context;
        this.processor = processor;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        boolean debug = words.subList(0, words.contains("--") ? words.indexOf("--") : words.size())
                .removeIf("--debug"::equals);
        // System.out and System.err are Gogo's, and would lead back into the session.
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err));
        Session session = new Session(processor.createSession(System.in, out, err));
        session.setMessageStream(err, Terminals.style());
        try (Shell shell = new Shell(session, context, debug)) {
            Runtime.getRuntime().addShutdownHook(new Thread(shell::cancelAndAwait, "ddr cancel"));
            if (words.isEmpty() && Terminals.isInteractive()) {
                return shell.run(() -> new Prompt(shell, context).converse(version()));
            }
            return shell.run(() -> batch(shell, words));
        }
    }

    private void batch(Shell shell, List<String> words) throws Exception {
        if (words.isEmpty()) {
            shell.evaluate(Scripts.decode(System.in.readAllBytes()));
            return;
        }
        String first = words.get(0);
        List<Object> rest = new ArrayList<>(words.subList(1, words.size()));
        switch (first) {
            case "--version", "-V" -> shell.session().console().println(version());
            case "--help", "-h" -> {
                if (rest.isEmpty()) {
                    shell.session().console().println(USAGE + "\n");
                }
                shell.call("help", rest);
            }
            case "-c" -> {
                if (rest.isEmpty()) {
                    throw new InputException("-c needs commands, as in: ddr -c 'use bubble; solve case.toml'");
                }
                shell.session().gogo().put("args", rest.subList(1, rest.size()));
                shell.evaluate(words.get(1));
            }
            default -> commandOrScript(shell, first, rest);
        }
    }

    private static void commandOrScript(Shell shell, String first, List<Object> rest) throws Exception {
        Session session = shell.session();
        String lower = first.toLowerCase(Locale.ROOT);
        if (session.function(first).isPresent()) {
            shell.call(first, rest);
        } else if (first.startsWith("-")) {
            throw new InputException("ddr has no option " + first + "."
                    + Suggestion.forWord(first, List.of("--help", "--version", "--debug"))
                    + " A command's options come after its name. See: ddr --help");
        } else if (lower.matches(".*\\.(toml|msh|gz|vtu)")) {
            throw new InputException(
                    "A command must come first, as in: ddr " + (lower.endsWith(".toml") ? "solve " : "mesh ") + first);
        } else if (lower.endsWith(".gogo") || Files.isRegularFile(session.path(first))) {
            Scripts.run(session, first, rest);
        } else {
            throw session.unknownCommand(first);
        }
    }

    private String version() {
        return "DDR Contact " + context.getBundle().getVersion();
    }
}
