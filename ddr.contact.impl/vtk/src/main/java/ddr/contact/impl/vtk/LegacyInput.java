package ddr.contact.impl.vtk;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The words and arrays of a legacy file, whose arrays are text or big-endian binary. */
final class LegacyInput {
    private static final int LONGEST_LINE = 4096;

    private final byte[] bytes;
    private final Monitor monitor;
    private int at;
    private int line = 1;
    private boolean binary;

    LegacyInput(byte[] bytes, Monitor monitor) {
        this.bytes = bytes;
        this.monitor = monitor;
    }

    void setBinary(boolean value) {
        binary = value;
    }

    int lineNumber() {
        return line;
    }

    InputException mistake(String message) {
        return Numerals.mistake(line, message);
    }

    /** Returns the rest of the line. */
    String line() {
        int start = at;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        String text = new String(bytes, start, Math.min(at - start, LONGEST_LINE), StandardCharsets.UTF_8);
        if (at < bytes.length) {
            at++;
            line++;
        }
        return text.strip();
    }

    /** Returns the words of the next line that has any, or none at the end. */
    List<String> heading() {
        skipBlanks();
        return at == bytes.length ? List.of() : List.of(line().split("\\s+"));
    }

    boolean startsWith(String keyword) {
        int next = at;
        while (next < bytes.length && bytes[next] >= 0 && bytes[next] <= ' ') {
            next++;
        }
        return new String(bytes, next, Math.min(keyword.length(), bytes.length - next), StandardCharsets.ISO_8859_1)
                .equalsIgnoreCase(keyword);
    }

    /** Reads so many tuples. What is no number becomes NaN, since results that the mesh does not need may hold such. */
    double[] array(int tuples, int components, String type) {
        long count = (long) tuples * components;
        int width = width(type);
        if (tuples < 0 || components < 0 || count > bytes.length || count * (binary ? width : 1) > bytes.length - at) {
            throw truncated();
        }
        double[] values = new double[(int) count];
        ByteBuffer data = ByteBuffer.wrap(bytes).position(at);
        boolean real = type.equalsIgnoreCase("float") || type.equalsIgnoreCase("double");
        boolean unsigned = type.toLowerCase(Locale.ROOT).matches("unsigned.*|vtktypeu.*");
        for (int k = 0; k < values.length; k++) {
            values[k] = binary ? next(data, width, real, unsigned) : Numerals.parse(word());
        }
        at = binary ? data.position() : at;
        monitor.checkCancelled();
        if (startsWith("METADATA")) {
            heading();
            for (String entry = line(); !entry.isEmpty(); entry = line()) {
                // A component without a name has an empty line, which otherwise ends the block.
                IntStream.range(0, entry.equalsIgnoreCase("COMPONENT_NAMES") ? Math.min(components, bytes.length) : 0)
                        .forEach(k -> line());
            }
        }
        return values;
    }

    private static double next(ByteBuffer data, int width, boolean real, boolean unsigned) {
        if (real) {
            return width == Float.BYTES ? data.getFloat() : data.getDouble();
        }
        long value = unsigned ? Byte.toUnsignedInt(data.get()) : data.get();
        for (int k = 1; k < width; k++) {
            value = value << Byte.SIZE | Byte.toUnsignedInt(data.get());
        }
        return (double) value;
    }

    private int width(String type) {
        return switch (type.toLowerCase(Locale.ROOT).replaceFirst("^(unsigned_|signed_|vtktypeu?)", "")) {
            case "char", "int8" -> 1;
            case "short", "int16" -> 2;
            case "int", "int32", "float", "vtkidtype" -> 4;
            case "long", "int64", "double" -> 8;
            default ->
                throw mistake("Arrays of the type " + Words.quote(type)
                        + " are not read. Remove the array, or save the file as .vtu.");
        };
    }

    private String word() {
        skipBlanks();
        int start = at;
        while (at < bytes.length && (bytes[at] < 0 || bytes[at] > ' ')) {
            at++;
        }
        if (at == start) {
            throw truncated();
        }
        return new String(bytes, start, Math.min(at - start, LONGEST_LINE), StandardCharsets.ISO_8859_1);
    }

    private void skipBlanks() {
        for (; at < bytes.length && bytes[at] >= 0 && bytes[at] <= ' '; at++) {
            line += bytes[at] == '\n' ? 1 : 0;
        }
    }

    private InputException truncated() {
        return mistake("The file ends inside an array: it is truncated. Copy or save it again.");
    }
}
