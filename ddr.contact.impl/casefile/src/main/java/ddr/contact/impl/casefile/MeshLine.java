package ddr.contact.impl.casefile;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line that names the mesh, before the text is parsed. */
final class MeshLine {
    private static final Pattern LINE =
            Pattern.compile("(?im)^\\h*+[\"']?mesh[\"']?\\h*+=\\h*+\"([^\"\\n]++)\"\\h*+(?:#.*+)?$");
    private static final Pattern MEANT_AS_ESCAPE = Pattern.compile("\\\\(?:\\\\|u\\p{XDigit}{4}|U000\\p{XDigit}{5})");

    private MeshLine() {}

    /** Returns the text with the backslashes of a Windows path doubled, or TOML would read the \n of meshes\new.msh as a line end. */
    static String protectBackslashes(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.find()
                || !MEANT_AS_ESCAPE.matcher(line.group(1)).replaceAll("").contains("\\")) {
            return text;
        }
        return text.substring(0, line.start(1)) + line.group(1).replace("\\", "\\\\") + text.substring(line.end(1));
    }

    /** Returns the path that parsing will most likely find. */
    static Optional<String> guess(String text) {
        Matcher line = LINE.matcher(text);
        return line.find() ? Optional.of(line.group(1)) : Optional.empty();
    }
}
