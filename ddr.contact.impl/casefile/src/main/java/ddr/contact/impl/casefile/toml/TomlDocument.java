package ddr.contact.impl.casefile.toml;

import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.TomlParseError;
import org.tomlj.TomlPosition;

/** A parsed file. Lines that are not TOML are reported and their keys remembered, so that the rest can still be checked. */
public final class TomlDocument {
    private static final int MOST_LINES = 20_000;
    private static final int MOST_COMMAS = 50_000;
    private static final int MOST_PROSE = 100;
    private static final Pattern HEADER = Pattern.compile("\\s*+\\[++\\s*+[\"']?(\\p{Alpha}[\\w-]*+)");
    private static final Pattern KEY = Pattern.compile("\\h*+(?:[\"'](?=[\\w-]++[\"']\\s*+=))?(\\p{Alpha}[\\w-]*+)");

    private final Mistakes mistakes;
    private final String[] lines;
    private final Map<Integer, List<Value>> unreadable = new HashMap<>();
    private final Parse toml;

    /** Parses a text, and notes its mistakes of syntax. */
    public TomlDocument(String text, Mistakes mistakes) {
        this.mistakes = mistakes;
        lines = plainOutsideStrings(text).split("\n", -1);
        checkSize();
        Parse first = new Parse(lines);
        toml = first.errors().isEmpty() ? first : recover(first);
    }

    /** Returns the top level. */
    public Value root() {
        return new Value(this, "", Mistakes.NO_LINE, toml.table());
    }

    Mistakes mistakes() {
        return mistakes;
    }

    int lineOf(TomlPosition position) {
        return toml.line(position);
    }

    String line(int number) {
        return number >= 1 && number <= lines.length ? lines[number - 1] : "";
    }

    /** Returns the keys under the header on this line, or at the top level, whose values could not be parsed. */
    List<Value> unreadableUnder(int header) {
        return unreadable.getOrDefault(header, List.of());
    }

    private static String plainOutsideStrings(String text) {
        if (Words.plain(text).equals(text)) {
            return text;
        }
        return Pattern.compile("(\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'[^'\\n]*+'?|#.*+)|[^\"'#]++")
                .matcher(text)
                .replaceAll(part ->
                        Matcher.quoteReplacement(part.group(1) == null ? Words.plain(part.group()) : part.group()));
    }

    /** The parser cannot be cancelled, so what it is given has to be bounded. */
    private void checkSize() {
        int code = 0;
        int commas = 0;
        int prose = 0;
        for (String line : lines) {
            if (Parse.isCode(line)) {
                code++;
                commas += line.length() - line.replace(",", "").length();
                prose += line.indexOf('=') < 0
                                && Character.isLetter(line.stripLeading().charAt(0))
                        ? 1
                        : 0;
            }
        }
        if (prose > MOST_PROSE) {
            mistakes.add(
                    Mistakes.NO_LINE,
                    "This does not look like a case file, whose lines read key = value. Given a mesh, the command init prints one.");
        } else if (code > MOST_LINES || commas > MOST_COMMAS) {
            mistakes.add(
                    Mistakes.NO_LINE,
                    "A case may hold at most " + MOST_LINES + " lines and " + MOST_COMMAS
                            + " commas, comment lines aside. Name many groups at once with a glob.");
        }
        mistakes.throwIfAny();
    }

    /** The keys under a broken header would count towards the table before it, so such sections are left out. */
    private Parse recover(Parse first) {
        String[] kept = lines.clone();
        for (TomlParseError error : first.errors()) {
            int line = first.line(error.position());
            Matcher header = HEADER.matcher(line(line));
            if (header.lookingAt() && !kept[line - 1].isEmpty()) {
                mistakes.add(line, SyntaxAdvice.onHeader(line(line), header.group(1), first.message(error)));
                remember(Mistakes.NO_LINE, header.group(1), line);
                Arrays.fill(kept, line - 1, nextHeader(line) - 1, "");
            }
        }
        Parse result = Arrays.equals(kept, lines) ? first : new Parse(kept);
        Set<Integer> reported = new HashSet<>();
        for (TomlParseError error : result.errors()) {
            int line = result.line(error.position());
            if (!mistakes.isFull() && reported.add(line)) {
                report(line, result.message(error));
            }
        }
        return result;
    }

    private void report(int line, String message) {
        mistakes.add(line, SyntaxAdvice.onLine(line(line), message));
        if (message.contains("too deep")) {
            // The parser gives up there, so whatever follows would seem to be missing.
            mistakes.throwIfAny();
        }
        int start = line;
        while (start > 0 && !isHeader(start) && !KEY.matcher(line(start)).lookingAt()) {
            start--;
        }
        Matcher key = KEY.matcher(line(start));
        if (key.lookingAt()) {
            int header = start;
            while (header > 0 && !isHeader(header)) {
                header--;
            }
            remember(header, key.group(1), start);
        }
    }

    private void remember(int header, String key, int line) {
        unreadable.computeIfAbsent(header, unused -> new ArrayList<>()).add(new Value(this, key, line, ""));
    }

    private int nextHeader(int line) {
        int next = line + 1;
        while (next <= lines.length && !isHeader(next)) {
            next++;
        }
        return next;
    }

    private boolean isHeader(int line) {
        return HEADER.matcher(line(line)).lookingAt();
    }
}
