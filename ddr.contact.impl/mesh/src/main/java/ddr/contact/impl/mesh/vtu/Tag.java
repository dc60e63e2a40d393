package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An XML element's start tag, and the text that the element itself holds. An array from another format has its values instead. */
record Tag(String kind, Map<String, String> attributes, int line, StringBuilder text, double @Nullable [] values) {
    private static final int LONGEST_SHOWN = 60;

    Tag(String kind, Map<String, String> attributes, int line, StringBuilder text) {
        this(kind, attributes, line, text, null);
    }

    String get(String attribute, String otherwise) {
        return attributes.getOrDefault(attribute, otherwise).strip();
    }

    String name() {
        return get("Name", "");
    }

    int count(String attribute, int limit) {
        String value = get(attribute, "");
        if (!value.matches("\\d+")) {
            throw mistake(attribute + " should be a whole number, not " + quoted(value) + ". Save the mesh again.");
        }
        if (value.length() > 18 || Long.parseLong(value) > limit) {
            throw mistake(attribute + " is " + quoted(value) + ", but the limit is " + limit
                    + ". If the file is not damaged, use a smaller model.");
        }
        return Integer.parseInt(value);
    }

    InputException mistake(String text) {
        return new InputException(
                "line " + line + ", in " + kind + (name().isEmpty() ? "" : " " + quoted(name())) + ": " + text);
    }

    /** Quotes the start of a text from the file, made safe to print. */
    static String quoted(String text) {
        String start = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return "\"" + start.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "\"";
    }
}
