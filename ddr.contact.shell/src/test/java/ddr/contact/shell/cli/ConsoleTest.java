package ddr.contact.shell.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ConsoleTest {
    @Test
    void aNameCannotSteerTheTerminalFromAResultOrAProgressLine() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        Console console = new Console(stream, stream, Console.Style.PLAIN);
        console.println("F\033[2J\r1");
        new Progress(console, false, () -> false, () -> 0).progress("solve", 0, "F\033[2J");
        String text = bytes.toString(StandardCharsets.UTF_8);
        assertTrue(text.startsWith("F?[2J?1\n") && text.endsWith("F?[2J\n"), text);
    }
}
