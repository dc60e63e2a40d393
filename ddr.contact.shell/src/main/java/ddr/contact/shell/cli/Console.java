package ddr.contact.shell.cli;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * The two output streams of a command: results on one; progress, warnings and errors on the other.
 *
 * @param style what the stream for messages can show
 */
public record Console(PrintStream out, PrintStream err, Style style) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    /** What a stream can show. */
    public enum Style {
        /** Lines only. */
        PLAIN,
        /** A line that is redrawn. */
        TERMINAL,
        /** Colour too. */
        COLOUR
    }

    /** Returns the encoding of the output: the locale's, or UTF-8 where the locale knows only ASCII. */
    public static Charset charset() {
        String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        Charset local = name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
        return local.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : local;
    }

    /** Prints a result, and a line feed unless it ends in one. */
    public void println(Object result) {
        String text = printable(result.toString());
        write(out, text.endsWith("\n") ? text : text + "\n");
    }

    /** Text may quote a file, whose bytes must not steer the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    public void warning(String message) {
        labelled("warning:", "33", message);
    }

    public void error(String message) {
        labelled("error:", "31", message);
    }

    /** Writes to the stream for messages, with no line feed. */
    public void note(String text) {
        write(err, text);
    }

    String coloured(String text, String colourCode) {
        return style == Style.COLOUR ? "\033[" + colourCode + "m" + text + "\033[0m" : text;
    }

    private void labelled(String label, String colourCode, String message) {
        note(coloured(label, colourCode) + " " + printable(message) + "\n");
    }

    private static void write(PrintStream stream, String text) {
        byte[] bytes = text.getBytes(charset());
        stream.write(bytes, 0, bytes.length);
        stream.flush();
    }
}
