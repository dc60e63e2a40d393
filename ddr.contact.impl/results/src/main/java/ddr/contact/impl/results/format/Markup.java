package ddr.contact.impl.results.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Text in XML and HTML. */
public final class Markup {

    private Markup() {}

    /** Returns the comment by which a later run knows a file as ours. It must never change. */
    public static String signature(String fileName) {
        return "<!-- DDR Contact wrote " + fileName + " -->";
    }

    /** Writes the parts as they are, in UTF-8. */
    public static void print(OutputStream out, Object... parts) throws IOException {
        for (Object part : parts) {
            out.write(part.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
