package ddr.contact.impl.text;

/** Keeps a user's text from being taken for markup or a formula. */
public final class Escapes {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private Escapes() {}

    /** Makes text safe in an element or a quoted attribute. Characters that XML cannot hold in any form become U+FFFD. */
    public static String markup(String text) {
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

    /** Spreadsheets compute even a quoted formula, but not one after an apostrophe. Guarding the apostrophe keeps this reversible. */
    public static String csv(String name) {
        boolean guarded = !name.isEmpty() && ("=+-@'".indexOf(name.charAt(0)) >= 0 || name.charAt(0) <= ' ');
        return (guarded ? "\"'" : "\"") + name.replace("\"", "\"\"") + '"';
    }
}
