package ddr.contact.impl.results.format;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import ddr.contact.api.Vector3;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns maps, lists, vectors, numbers and text into JSON that is always valid: a number that is not finite becomes null. Jackson
 * encodes the strings and numbers; merely loading its generator would take a third of a small run's writing time.
 */
public final class Json {
    private final StringBuilder text = new StringBuilder();

    private Json() {}

    /** Returns the indented text of a value. */
    public static String of(Object value) {
        Json json = new Json();
        json.add(value, "\n");
        return json.text.toString();
    }

    private void add(@Nullable Object value, String newLine) {
        if (value instanceof Map<?, ?> map) {
            addObject(map, newLine);
        } else if (value instanceof List<?> list) {
            addArray(list, newLine);
        } else if (value instanceof Vector3 vector) {
            addArray(List.of(vector.x(), vector.y(), vector.z()), newLine);
        } else if (value instanceof Double number) {
            text.append(Double.isFinite(number) ? NumberOutput.toString(number, true) : "null");
        } else if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long) {
            text.append(value);
        } else {
            addString(value.toString());
        }
    }

    private void addObject(Map<?, ?> map, String newLine) {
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

    private void addArray(List<?> list, String newLine) {
        String separator = "";
        text.append('[');
        for (Object item : list) {
            text.append(separator);
            add(item, newLine);
            separator = ", ";
        }
        text.append(']');
    }

    private void addString(String value) {
        text.append('"');
        JsonStringEncoder.getInstance().quoteAsString(value, text);
        text.append('"');
    }
}
