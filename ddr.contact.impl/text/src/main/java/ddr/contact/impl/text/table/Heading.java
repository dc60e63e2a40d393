package ddr.contact.impl.text.table;

import ddr.contact.impl.text.Words;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One heading of a table.
 *
 * @param key the heading without its unit, in lower case and with _ between words
 * @param unit the unit in lower case, or empty
 */
public record Heading(int index, String text, String key, String unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)\\s*(?:\\((.*)\\)|\\[(.*)]|(\u00b0)|[/,]\\s*(\\S+)|\\sin\\s+(\\S+))");
    private static final Pattern WITH_SUFFIX = Pattern.compile("(.+)_(m|km|ft|deg|rad|s|h|d|days?|years?)");

    /** Takes the table's known keys by all the names that they go by. */
    static Heading of(int index, String heading, String unitBelow, Map<String, String> known) {
        String name = heading.length() > 200 ? "" : Words.fold(heading).replaceFirst("^(#|//|%)\\s*", "");
        Matcher marked = WITH_UNIT.matcher(name);
        String unit = Words.fold(unitBelow).replaceAll("[\\[\\]()]", "");
        if (marked.matches()) {
            name = marked.group(1);
            unit = IntStream.rangeClosed(2, 6)
                    .mapToObj(marked::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("")
                    .strip();
        }
        String key = keyOf(name);
        Matcher suffixed = WITH_SUFFIX.matcher(key);
        if (suffixed.matches() && known.containsKey(suffixed.group(1))) {
            return new Heading(index, heading, known.getOrDefault(suffixed.group(1), key), suffixed.group(2));
        }
        return new Heading(index, heading, known.getOrDefault(key, key), unit);
    }

    /** Returns a name as keys are written. */
    public static String keyOf(String name) {
        return Words.fold(name).replaceAll("[\\s_.:-]+", "_").replaceAll("^_|_$", "");
    }
}
