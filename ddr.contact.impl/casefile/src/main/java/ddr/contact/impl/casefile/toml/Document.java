package ddr.contact.impl.casefile.toml;

import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** A parsed file. Lines that are not TOML are reported and their keys remembered, so that the rest can still be checked. */
public final class Document {
    private static final int DEEPEST = 16;
    private static final Pattern HEADER = Pattern.compile("\\s*+\\[++\\s*+[\"']?(\\p{Alpha}[\\w-]*+)");
    private static final Pattern KEY = Pattern.compile("\\h*+(?:[\"'](?=[\\w-]++[\"']\\s*+=))?(\\p{Alpha}[\\w-]*+)");

    private final Mistakes mistakes;
    private final String[] lines;
    private final Map<Integer, List<Value>> unreadable = new HashMap<>();
    private final TomlParseResult toml;

    /** Parses a text, and notes its mistakes of syntax. */
    public Document(String text, Mistakes mistakes) {
        this.mistakes = mistakes;
        lines = plainOutsideStrings(text).split("\n", -1);
        TomlParseResult first = parse(lines);
        toml = first.hasErrors() ? recover(first) : first;
    }

    /** Returns the top level. */
    public Value root() {
        return new Value(this, "", Mistakes.NO_LINE, toml);
    }

    Mistakes mistakes() {
        return mistakes;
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

    private static TomlParseResult parse(String[] lines) {
        return Toml.parse(
                String.join("\n", lines), TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST));
    }

    /** The keys under a broken header would count towards the table before it, so such sections are left out. */
    private TomlParseResult recover(TomlParseResult first) {
        String[] kept = lines.clone();
        for (TomlParseError error : first.errors()) {
            int line = error.position().line();
            Matcher header = HEADER.matcher(line(line));
            if (header.lookingAt() && !kept[line - 1].isEmpty()) {
                mistakes.add(
                        line, SyntaxAdvice.onHeader(line(line), header.group(1), String.valueOf(error.getMessage())));
                remember(Mistakes.NO_LINE, header.group(1), line);
                Arrays.fill(kept, line - 1, nextHeader(line) - 1, "");
            }
        }
        TomlParseResult result = Arrays.equals(kept, lines) ? first : parse(kept);
        Set<Integer> reported = new HashSet<>();
        for (TomlParseError error : result.errors()) {
            if (!mistakes.isFull() && reported.add(error.position().line())) {
                report(error);
            }
        }
        return result;
    }

    private void report(TomlParseError error) {
        int line = error.position().line();
        mistakes.add(line, SyntaxAdvice.onLine(line(line), String.valueOf(error.getMessage())));
        if (String.valueOf(error.getMessage()).contains("too deep")) {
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
