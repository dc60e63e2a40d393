package ddr.contact.impl.geometry.files;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.impl.text.Numerals;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The lines of a text that have words, one at a time. */
final class WordLines {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final Iterator<String> lines;
    private final Monitor monitor;
    private String[] words = {};
    private String text = "";
    private int number;

    WordLines(String text, Monitor monitor) {
        lines = text.lines().iterator();
        this.monitor = monitor;
    }

    /** Goes to the next line, and tells whether there is one. Comments start with #. */
    boolean next() {
        while (lines.hasNext()) {
            monitor.checkCancelled();
            number++;
            text = lines.next().strip();
            if (!text.isEmpty() && !text.startsWith("#")) {
                words = BLANKS.split(text);
                return true;
            }
        }
        return false;
    }

    void require() {
        if (!next()) {
            throw truncated();
        }
    }

    InputException truncated() {
        return mistake("The file ends early: it is truncated. Copy or save it again.");
    }

    int size() {
        return words.length;
    }

    String text() {
        return text;
    }

    /** Returns a word in upper case, which is empty past the line's end. */
    String word(int place) {
        return place < words.length ? words[place].toUpperCase(Locale.ROOT) : "";
    }

    /** Returns what follows the first word. */
    String rest() {
        return text.substring(words[0].length()).strip();
    }

    int whole(int place) {
        return Numerals.whole(word(place).replaceFirst("/.*", ""), number);
    }

    Vector3 point(int first) {
        return new Vector3(
                Numerals.real(word(first), number),
                Numerals.real(word(first + 1), number),
                Numerals.real(word(first + 2), number));
    }

    Vector3 known(Map<Integer, Vector3> points, int label) {
        return Optional.ofNullable(points.get(label))
                .orElseThrow(() -> mistake("Vertex " + label + " is not defined above. Save the file again."));
    }

    InputException mistake(String message) {
        return Numerals.mistake(number, message);
    }
}
