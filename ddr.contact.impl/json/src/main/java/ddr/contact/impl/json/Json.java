package ddr.contact.impl.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import ddr.contact.api.Vector3;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns maps, collections, vectors, numbers and text into JSON that is always valid: a number that is not finite becomes null. The
 * output is ASCII, so it survives any terminal's encoding, and has no {@code <}, so it can stand inside an HTML element. Jackson
 * finds the digits; merely loading its generator would take a third of a small run's writing time.
 */
public final class Json {
    private final Appendable text;

    private Json(Appendable text) {
        this.text = text;
    }

    /** Returns a map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            members.put(keysAndValues[k].toString(), keysAndValues[k + 1]);
        }
        return members;
    }

    /** Returns the indented text of a value. */
    public static String of(@Nullable Object value) throws IOException {
        StringBuilder text = new StringBuilder();
        new Json(text).add(value, "\n");
        return text.toString();
    }

    /** Streams a value, so that the items of a lazy list need not all be in memory. It leaves the stream open. */
    public static void write(Object value, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        new Json(text).add(value, "\n");
        text.flush();
    }

    private void add(@Nullable Object value, String newLine) throws IOException {
        if (value instanceof Map<?, ?> map) {
            addObject(map, newLine);
        } else if (value instanceof Collection<?> items) {
            addArray(items, newLine);
        } else if (value instanceof Vector3 vector) {
            addArray(List.of(vector.x(), vector.y(), vector.z()), newLine);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? NumberOutput.toString(number, true) : "null");
        } else if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long) {
            text.append(String.valueOf(value));
        } else {
            addString(value.toString());
        }
    }

    private void addObject(Map<?, ?> map, String newLine) throws IOException {
        String indented = newLine + "  ";
        String separator = "";
        text.append('{');
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            text.append(separator).append(indented);
            addString(String.valueOf(entry.getKey()));
            text.append(": ");
            add(entry.getValue(), indented);
            separator = ",";
        }
        text.append(map.isEmpty() ? "" : newLine).append('}');
    }

    private void addArray(Collection<?> items, String newLine) throws IOException {
        String separator = "";
        text.append('[');
        for (Object item : items) {
            text.append(separator);
            add(item, newLine);
            separator = ", ";
        }
        text.append(']');
    }

    private void addString(String value) throws IOException {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char letter = value.charAt(i);
            if (letter == '"' || letter == '\\') {
                text.append('\\').append(letter);
            } else if (letter < ' ' || letter > '~' || letter == '<') {
                text.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(letter));
            } else {
                text.append(letter);
            }
        }
        text.append('"');
    }
}
