package ddr.contact.shell.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private long now;

    private Progress progress(Console.Style style, boolean quiet) {
        Console console = new Console(new PrintStream(OutputStream.nullOutputStream()), new PrintStream(err), style);
        return new Progress(console, quiet, () -> false, () -> now);
    }

    private String shown() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void plainLinesComeWithEachPhaseAndThenSeldom() {
        Progress progress = progress(Console.Style.PLAIN, false);
        progress.progress("read", 0, "");
        for (now = 100; now <= 2100; now += 100) {
            progress.progress("solve", 0.5, "residual 1e-3");
        }
        assertEquals("   0.1 s  solve     50%  residual 1e-3\n   2.1 s  solve     50%  residual 1e-3\n", shown());
    }

    @Test
    void aWarningTakesTheBarAwayAndComesOnce() {
        Progress progress = progress(Console.Style.TERMINAL, false);
        progress.progress("solve", 0.5, "step 1/2");
        progress.warning("Curved cells.");
        progress.warning("Curved cells.");
        assertTrue(shown().contains("[##########..........]  50%  step 1/2"), shown());
        assertTrue(shown().endsWith("\r\033[Kwarning: Curved cells.\n"), shown());
        assertEquals(1, shown().lines().filter(line -> line.contains("warning")).count());
    }

    @Test
    void quietKeepsOnlyWarnings() {
        Progress progress = progress(Console.Style.COLOUR, true);
        progress.progress("solve", 0.5, "");
        progress.warning("Group \033[2J.");
        assertEquals("\033[33mwarning:\033[0m Group ?[2J.\n", shown());
    }
}
