package ddr.contact.shell.main;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.Console;
import ddr.contact.shell.cli.Session;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.SyntaxError;

/** Turns a failure into a message and an exit code. */
final class Failures {
    private static final int OTHER = 1;
    private static final int BAD_INPUT = 2;
    private static final int NO_SOLUTION = 3;
    private static final int INTERRUPTED = 130;

    private final Session session;
    private final boolean debug;

    Failures(Session session, boolean debug) {
        this.session = session;
        this.debug = debug;
    }

    /** Prints the failure and returns its exit code. */
    int report(Throwable failure) {
        Console console = session.console();
        Throwable cause = explained(failure);
        if (code(cause) == INTERRUPTED) {
            console.note("Interrupted.\n");
        } else {
            messages(cause).forEach(console::error);
            if (failure instanceof Scripts.Failure script) {
                console.note("  in " + script.getMessage() + "\n");
            }
        }
        if (debug) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            console.note(trace.toString());
        }
        return code(cause);
    }

    int code(Throwable failure) {
        Throwable cause = explained(failure);
        if (cause instanceof CancelledException && session.cancellation().getAsBoolean()) {
            return INTERRUPTED;
        }
        if (cause instanceof NoSolutionException) {
            return NO_SOLUTION;
        }
        return cause instanceof InputException ? BAD_INPUT : OTHER;
    }

    /** Unwraps a failure, and restates as bad input what Gogo throws for a mistake in a command line. */
    private Throwable explained(Throwable failure) {
        boolean wrapper = failure instanceof ExecutionException
                || failure instanceof Scripts.Failure
                || failure instanceof UncheckedIOException;
        if (wrapper && failure.getCause() != null) {
            return explained(failure.getCause());
        }
        if (failure instanceof CommandNotFoundException unknown) {
            return session.unknownCommand(unknown.getCommand());
        }
        if (failure instanceof SyntaxError || failure.getCause() instanceof EOFError) {
            return new InputException(
                    "Cannot parse the commands: " + failure.getMessage() + ". Check the quotes and brackets.");
        }
        if (failure instanceof NoSuchFileException missing) {
            return new InputException("There is no file or folder for " + missing.getFile() + ". Check the path.");
        }
        String message = String.valueOf(failure.getMessage());
        if (message.startsWith("Command name evaluates to null: ")) {
            return new InputException(message.split(": ", 2)[1] + " has no value. Check the variable's name.");
        }
        if (message.startsWith("Cannot coerce ")) {
            return new InputException("No command or method fits the call "
                    + message.replaceFirst("Cannot coerce (.*) to any of .*", "$1")
                    + ". Check its name and its arguments.");
        }
        return message.startsWith("no matches found: ")
                ? new InputException("No file matches " + message.split(": ", 2)[1]
                        + ". Put the word in single quotes if it is no pattern.")
                : failure;
    }

    private List<String> messages(Throwable cause) {
        if (cause instanceof InputException input) {
            return input.mistakes();
        }
        boolean foreseen = cause instanceof NoSolutionException
                || cause instanceof CancelledException
                || cause instanceof CommandFailure
                || (cause instanceof IOException && !(cause instanceof FileSystemException));
        if (foreseen && cause.getMessage() != null) {
            return List.of(cause.getMessage());
        }
        return List.of(
                "Unexpected failure: " + cause + (debug ? "" : ". Run again with --debug to see where it arose."));
    }
}
