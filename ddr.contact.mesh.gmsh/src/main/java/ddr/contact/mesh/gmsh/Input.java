package ddr.contact.mesh.gmsh;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The bytes of a file, with the place that messages name. */
final class Input {
    static final int END = -1;

    private static final int LONGEST_LINE = 4096;
    private static final int SAFE_DIGITS = 18;
    private static final int BUFFER_SIZE = 1 << 16;

    private final InputStream stream;
    private final Monitor monitor;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private final byte[] lineBuffer = new byte[LONGEST_LINE];
    private int at;
    private int filled;
    private long consumed;
    private long line = 1;
    private boolean afterReturn;
    private boolean binary;
    private String section = "";

    Input(InputStream stream, Monitor monitor) {
        this.stream = stream;
        this.monitor = monitor;
    }

    /** Names the section for messages. */
    void enter(String name) {
        section = name;
    }

    /** From here on lines mean nothing, so messages count bytes. */
    void markBinary() {
        binary = true;
    }

    int peek() throws IOException {
        return at < filled || fill() ? buffer[at] & 0xff : END;
    }

    /** Passes over the byte that {@link #peek} has shown, which is no line end. */
    void advance() {
        at++;
    }

    int nextByte() throws IOException {
        if (at == filled && !fill()) {
            throw truncated();
        }
        return buffer[at++] & 0xff;
    }

    /** Passes over white space and returns the byte after it, without taking it. */
    int skipSpace() throws IOException {
        int next = peek();
        while (next != END && next <= ' ') {
            take(next);
            next = peek();
        }
        afterReturn = false;
        return next;
    }

    /** Takes the usual number, a few digits after one blank or none. For anything else it takes nothing and returns -1. */
    long plainNumber() {
        int start = at < filled && buffer[at] == ' ' ? at + 1 : at;
        int last = Math.min(filled - 1, start + SAFE_DIGITS);
        long value = 0;
        int end = start;
        while (end < last && buffer[end] >= '0' && buffer[end] <= '9') {
            value = 10 * value + buffer[end++] - '0';
        }
        if (end == start || (buffer[end] & 0xff) > ' ') {
            return -1;
        }
        at = end;
        return value;
    }

    /** Tells whether nothing but blanks is left on this line. */
    boolean atLineEnd() throws IOException {
        int next = peek();
        while (next == ' ' || next == '\t') {
            at++;
            next = peek();
        }
        return next == END || next == '\n' || next == '\r';
    }

    /** Takes the end of a line and not a byte more, since binary data may follow. */
    void endLine() throws IOException {
        if (!atLineEnd()) {
            throw mistake("\"" + shown(restOfLine()) + "\" is left over at the end of the line. Save the mesh again.");
        }
        if (peek() == '\r') {
            take('\r');
        }
        if (peek() == '\n') {
            take('\n');
        }
        afterReturn = false;
    }

    /** Returns the bytes before the end of the line. */
    byte[] restOfLine() throws IOException {
        int length = 0;
        for (int next = peek(); next != END && next != '\n' && next != '\r'; next = peek()) {
            if (length == LONGEST_LINE) {
                throw mistake("A line is past the limit of " + LONGEST_LINE
                        + " bytes for names and headings. Shorten it, or save the" + " mesh again.");
            }
            lineBuffer[length++] = buffer[at++];
        }
        return Arrays.copyOf(lineBuffer, length);
    }

    /** Passes over everything up to and including a marker whose first byte occurs in it only once. */
    void skipPast(String marker) throws IOException {
        int matched = 0;
        while (matched < marker.length()) {
            int next = peek();
            if (next == END) {
                throw truncated();
            }
            take(next);
            if (next == marker.charAt(matched)) {
                matched++;
            } else {
                matched = next == marker.charAt(0) ? 1 : 0;
            }
        }
    }

    InputException mistake(String text) {
        String place = binary ? "byte " + (consumed + at) : "line " + line;
        return new InputException(place + (section.isEmpty() ? "" : ", in " + section) + ": " + text);
    }

    InputException truncated() {
        return new InputException("The file ends inside " + section
                + ": it is truncated, or a count in it claims more than it holds." + " Copy or save it again.");
    }

    /** Returns the start of some bytes, made safe to print. */
    static String shown(byte[] bytes) {
        int longest = 40;
        String text = new String(bytes, 0, Math.min(bytes.length, longest), StandardCharsets.UTF_8);
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?").strip() + (bytes.length > longest ? "..." : "");
    }

    private void take(int next) {
        if (next == '\r' || (next == '\n' && !afterReturn)) {
            line++;
        }
        afterReturn = next == '\r';
        at++;
    }

    private boolean fill() throws IOException {
        monitor.checkCancelled();
        consumed += filled;
        at = 0;
        filled = stream.readNBytes(buffer, 0, buffer.length);
        return filled > 0;
    }
}
