package ddr.contact.shell.main;

import ddr.contact.shell.cli.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What the process's standard streams are attached to. */
final class Terminals {
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

    private Terminals() {}

    static boolean isInteractive() {
        return isTerminal(0) && isTerminal(1);
    }

    static Console.Style style() {
        return style(isTerminal(2), System.getenv());
    }

    static Console.Style style(boolean terminal, Map<String, String> environment) {
        // The classic Windows console sets neither variable, and shows escape sequences as they are.
        String type = environment.getOrDefault("TERM", environment.containsKey("WT_SESSION") ? "xterm" : "dumb");
        if (!terminal || type.equals("dumb")) {
            return Console.Style.PLAIN;
        }
        return environment.getOrDefault("NO_COLOR", "").isEmpty() ? Console.Style.COLOUR : Console.Style.TERMINAL;
    }

    /** Java knows only whether input and output are both terminals, so Linux is asked about each stream. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(DESCRIPTORS.resolve(Integer.toString(descriptor)))
                    .toString()
                    .matches("/dev/(pts/.*|tty.*|console)");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
