package ddr.contact.shell.main;

import ddr.contact.shell.cli.Console;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.osgi.framework.BundleContext;

/** The interactive shell, with JLine's editing, history and completion. */
final class Prompt {
    private final Shell shell;
    private final Completion completion;

    Prompt(Shell shell, BundleContext context) {
        this.shell = shell;
        completion = new Completion(shell.session(), context);
    }

    /** Reads and runs lines until {@code exit} or the end of input. */
    void converse(String title) throws IOException {
        // JLine looks for its terminal providers there.
        Thread.currentThread().setContextClassLoader(Terminal.class.getClassLoader());
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(Console.charset())
                .build()) {
            terminal.handle(Terminal.Signal.INT, signal -> shell.cancel());
            LineReader reader = reader(terminal);
            shell.session().console().println(title + ". Type help for the commands, Tab to complete, exit to leave.");
            String pending = "";
            while (true) {
                pending = readAndRun(reader, pending);
            }
        } catch (EndOfFileException e) {
            throw new ExitRequest(0);
        }
    }

    /** Returns the text so far if a quote or a bracket is still open. */
    private String readAndRun(LineReader reader, String pending) {
        String text = pending;
        try {
            text += reader.readLine(pending.isEmpty() ? "ddr> " : "...> ");
            shell.interact(text);
            return "";
        } catch (EOFException e) {
            return text + "\n";
        } catch (UserInterruptException e) {
            return "";
        }
    }

    private LineReader reader(Terminal terminal) {
        return LineReaderBuilder.builder()
                .terminal(terminal)
                .completer(this::complete)
                .variable(
                        LineReader.HISTORY_FILE,
                        Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".ddr_history"))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .build();
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (String word : completion.candidates(
                line.words().subList(0, line.wordIndex()), line.word().substring(0, line.wordCursor()))) {
            // A folder is shown by its own name, and leaves the word open for what is inside.
            candidates.add(new Candidate(
                    word, word.replaceFirst("^.*/(?=.)", ""), null, null, null, null, !word.endsWith("/")));
        }
    }
}
