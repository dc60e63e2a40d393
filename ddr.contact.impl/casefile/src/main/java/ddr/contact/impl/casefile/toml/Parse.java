package ddr.contact.impl.casefile.toml;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One run of the parser. It is shown no blank or comment lines, since a run of them takes it quadratic time. */
final class Parse {
    private static final int DEEPEST = 16;

    private final int[] origins;
    private final TomlParseResult result;

    Parse(String[] lines) {
        StringBuilder code = new StringBuilder();
        int[] numbers = new int[lines.length];
        int count = 0;
        for (int i = 0; i < lines.length; i++) {
            if (isCode(lines[i])) {
                code.append(lines[i]).append('\n');
                numbers[count++] = i + 1;
            }
        }
        origins = Arrays.copyOf(numbers, count);
        result = Toml.parse(code.toString(), TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST));
    }

    static boolean isCode(String line) {
        return !line.isBlank() && !line.stripLeading().startsWith("#");
    }

    TomlTable table() {
        return result;
    }

    List<TomlParseError> errors() {
        return result.errors();
    }

    /** Returns the line in the file. */
    int line(TomlPosition position) {
        return origin(position.line());
    }

    /** Returns the parser's message, with the lines of the file. */
    String message(TomlParseError error) {
        return Pattern.compile("at line (\\d{1,7}), column \\d+")
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll(place -> "on line " + origin(Integer.parseInt(place.group(1))));
    }

    private int origin(int line) {
        return origins[Math.max(1, Math.min(line, origins.length)) - 1];
    }
}
