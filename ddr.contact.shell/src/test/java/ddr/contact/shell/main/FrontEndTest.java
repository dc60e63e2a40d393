package ddr.contact.shell.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.Console;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Session;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.commands.SolveCommand;
import ddr.contact.shell.gogo.GogoCommands;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.runtime.activator.Activator;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** The shell on Gogo and a framework, with one real command and one that fails as it is told to. */
class FrontEndTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Activator gogo = new Activator();
    private Framework framework;
    private BundleContext context;
    private Shell shell;

    @BeforeEach
    void start() throws Exception {
        framework = new Equinox(
                Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve(".storage").toString()));
        framework.start();
        context = framework.getBundleContext();
        gogo.start(context);
        context.registerService(Command.class, new SolveCommand(), null);
        GogoCommands commands = new GogoCommands(context);
        commands.addCommand(new SolveCommand());
        commands.addCommand(new Failing());
        CommandSession session = context.getService(context.getServiceReference(CommandProcessor.class))
                .createSession(InputStream.nullInputStream(), out, err);
        session.currentDir(folder);
        shell = new Shell(new Session(session), context, false);
        shell.session().setMessageStream(new PrintStream(err), Console.Style.PLAIN);
    }

    @AfterEach
    void stop() throws Exception {
        shell.close();
        gogo.stop(context);
        framework.stop();
        framework.waitForStop(0);
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        shell.session().console().out().close();
        shell.session().console().out().print("lost");
        assertEquals(1, run("echo lost"));
    }

    private int run(String text) {
        return shell.run(() -> shell.evaluate(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            fail input; echo no      # 2   # error: First.
            fail input               # 2   # error: Second.
            fail memory              # 1   # DDR_MEMORY
            fail bug                 # 1   # Run again with --debug
            fail retired             # 1   # error: The bundle stopped.
            fail input | grep x      # 2   # First.
            fail input &             # 2   # error: First.
            slove x                  # 2   # Did you mean solve?
            echo 'open               # 2   # Cannot parse
            $nothing steps           # 2   # $nothing has no value
            each [1] echo            # 2   # put it in braces
            start 999                # 2   # There is no bundle 999
            source absent.gogo       # 2   # does not exist
            solve a.toml --scheme x  # 2   # Installed: none
            solve a.toml --set a=1,5 # 2   # with a decimal point
            solve a.toml             # 1   # No active bundle provides a CaseReader
            """)
    void failuresHaveAnExitCodeAndAMessage(String text, int code, String message) {
        assertEquals(code, run(text), err::toString);
        assertTrue(err.toString().contains(message), err::toString);
        assertFalse(err.toString().contains("\tat "), err::toString);
        assertEquals("", out.toString());
    }

    @Test
    void scriptsLoopBranchAndExit() throws IOException {
        String script =
                "\uFEFFeach $args {\r\n  n = $it\r\n  if { %(n > 1) } { echo big $n } { echo small $n }\r\n}\r\nexit 7\r\necho no";
        Files.writeString(folder.resolve("loop.gogo"), script);
        assertEquals(7, shell.run(() -> Scripts.run(shell.session(), "loop.gogo", List.of(1, 2))));
        assertEquals("small 1\nbig 2\n", out.toString());
    }

    @Test
    void aFailureInAScriptNamesItsLine() throws IOException {
        Files.writeString(folder.resolve("bad.gogo"), "# comment\necho 007\nfail input\n", StandardCharsets.UTF_16);
        assertEquals(2, run("source bad.gogo"));
        assertEquals("007\n", out.toString());
        assertTrue(err.toString().endsWith("in bad.gogo, in the statement at line 3\n"), err::toString);
    }

    @Test
    @Timeout(30)
    void cancellingEndsTheLineButNotTheSession() throws Exception {
        shell.session().gogo().put("interrupt", (Function) (session, words) -> {
            shell.cancel();
            return null;
        });
        shell.interact("interrupt; sleep 100000; echo no");
        shell.interact("echo next");
        assertEquals("Interrupted.\n", err.toString());
        assertEquals("next\n", out.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            sol                  # solve
            echo a; sol          # solve
            s = (sol             # (solve
            help sol             # solve
            solve --l            # --linear --load
            solve --linear d     # direct
            solve ca             # case.toml cases/
            solve cases/         # cases/a.toml
            solve x --out ca     # cases/
            solve x --threads ca # ''
            """)
    void completionOffersCommandsOptionsAndFiles(String line, String expected) throws IOException {
        Files.createFile(folder.resolve("case.toml"));
        Files.createFile(Files.createDirectory(folder.resolve("cases")).resolve("a.toml"));
        List<String> words = List.of(line.split(" "));
        int last = words.size() - 1;
        assertEquals(
                expected,
                String.join(
                        " ",
                        new Completion(shell.session(), context).candidates(words.subList(0, last), words.get(last))));
    }

    @Test
    void colourNeedsATerminalAndConsent() {
        assertEquals(Console.Style.COLOUR, Terminals.style(true, Map.of("TERM", "xterm")));
        assertEquals(Console.Style.TERMINAL, Terminals.style(true, Map.of("TERM", "xterm", "NO_COLOR", "1")));
        assertEquals(Console.Style.PLAIN, Terminals.style(true, Map.of("TERM", "dumb")));
        assertEquals(Console.Style.PLAIN, Terminals.style(false, Map.of("TERM", "xterm")));
    }

    private static final class Failing implements Command {
        @Override
        public Syntax syntax() {
            return Syntax.of("fail", "Fail.")
                    .operand("HOW", "the kind of failure")
                    .example("fail input");
        }

        @Override
        public Object run(Invocation call) {
            switch (call.arguments().operand(0)) {
                case "input" -> throw new InputException(List.of("First.", "Second."));
                case "memory" -> throw new OutOfMemoryError();
                case "retired" -> throw new CancelledException("The bundle stopped.");
                default -> throw new IllegalStateException("bug");
            }
        }
    }
}
