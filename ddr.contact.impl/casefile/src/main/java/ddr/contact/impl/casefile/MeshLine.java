package ddr.contact.impl.casefile;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the lines that name the mesh and other files, before the text is parsed. */
final class MeshLine {
    private static final Pattern LINE =
            Pattern.compile("(?im)^\\h*+[\"']?mesh[\"']?\\h*+=\\h*+\"([^\"\\n]++)\"\\h*+(?:#.*+)?$");
    private static final Pattern PATH = Pattern.compile(
            "(?im)(?:^|[{,])\\h*+[\"']?(?:mesh|file)[\"']?\\h*+=\\h*+\"([^\"\\n]++)\"(?=\\h*+(?:[#,}]|$))");
    private static final Pattern MEANT_AS_ESCAPE = Pattern.compile("\\\\(?:\\\\|u\\p{XDigit}{4}|U000\\p{XDigit}{5})");

    private MeshLine() {}

    /** Returns the text with the backslashes of a Windows path doubled, or TOML would read the \n of meshes\new.msh as a line end. */
    static String protectBackslashes(String text) {
        return PATH.matcher(text)
                .replaceAll(path -> Matcher.quoteReplacement(
                        MEANT_AS_ESCAPE.matcher(path.group(1)).replaceAll("").contains("\\")
                                ? path.group().replace("\\", "\\\\")
                                : path.group()));
    }

    /** Returns the path that parsing will most likely find. */
    static Optional<String> guess(String text) {
        Matcher line = LINE.matcher(text);
        return line.find() ? Optional.of(line.group(1)) : Optional.empty();
    }
}
