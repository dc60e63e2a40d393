package ddr.contact.impl.results.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Text in XML and HTML. */
public final class Markup {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private Markup() {}

    /** Returns the comment by which a later run knows a file as ours. It must never change. */
    public static String signature(String fileName) {
        return "<!-- DDR Contact wrote " + fileName + " -->";
    }

    /** Makes text safe in an element or a quoted attribute. Characters that XML cannot hold in any form become U+FFFD. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if ("<>&\"'\t\n\r".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                boolean legal = c >= ' ' && Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
                safe.appendCodePoint(legal ? c : REPLACEMENT_CHARACTER);
            }
        }
        return safe.toString();
    }

    /** Writes the parts as they are, in UTF-8. */
    public static void print(OutputStream out, Object... parts) throws IOException {
        for (Object part : parts) {
            out.write(part.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
