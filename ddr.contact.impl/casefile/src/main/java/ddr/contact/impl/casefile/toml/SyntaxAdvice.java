package ddr.contact.impl.casefile.toml;

import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.text.Words;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a line is not TOML in terms of what its author meant, where the parser only knows which token it expected. */
final class SyntaxAdvice {
    private static final int LONGEST_LINE = 2000;
    private static final Pattern STRINGS_AND_COMMENT = Pattern.compile("\"[^\"]*+\"|'[^']*+'|#.*");
    private static final Pattern UNIT =
            Pattern.compile("(?<![\\w.])\\d[\\d_.]*+(?:[eE][+-]?\\d++)?+\\h*+([\\p{L}%\u00b0][^\\s,\\]}]*+)");
    private static final Pattern BARE_POINT = Pattern.compile("(?<!\\w)\\.\\d|\\d\\.(?!\\d)");
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("\\d[dD][+-]?\\d");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("^[^\\[]*\\d,\\d|\\d,0\\d");
    private static final Pattern UNQUOTED =
            Pattern.compile("(?<![\\w.])\\p{L}\\w*+(?!\\s*+=)|[*^(]|\\d\\s*+[-+/]\\s*+\\d");

    private SyntaxAdvice() {}

    static String onHeader(String line, String name, String parserMessage) {
        String subject = Words.quote(line.strip());
        if (parserMessage.contains("previously defined")) {
            return subject + " repeats a table. Merge the two or, where there may be several, start each with [[" + name
                    + "]].";
        }
        return subject + " is not a header; write [[" + name + "]] or [" + name + "] on a line of its own.";
    }

    static String onLine(String line, String parserMessage) {
        String head = line.substring(0, Math.min(line.length(), LONGEST_LINE));
        return Words.quote(line.strip()) + " "
                + predicate(STRINGS_AND_COMMENT.matcher(head).replaceAll("~").strip(), parserMessage);
    }

    private static String predicate(String code, String parserMessage) {
        if (parserMessage.contains("previously defined")) {
            return "repeats a key (" + Words.printable(parserMessage)
                    + "); keep one, or start a new table before this one.";
        }
        if (parserMessage.contains("escape")) {
            return "has a backslash in double quotes; double it, or use single quotes.";
        }
        if (code.chars().anyMatch(letter -> letter >= '\u2018' && letter <= '\u201e')) {
            return "has typographic quotes; use straight ones (\").";
        }
        if (code.contains("\u2013")) {
            return "has a dash; type a plain minus sign (-).";
        }
        if (code.contains("\"") || code.contains("'")) {
            return "has a quote that is not closed; close it on the same line.";
        }
        if (code.startsWith(";") || code.startsWith("%") || code.contains("//")) {
            return "is not valid TOML; a comment starts with #.";
        }
        if (!code.contains("=") && !code.isEmpty() && Character.isLetter(code.charAt(0))) {
            return "is not valid TOML; write key = value, or start a comment with #.";
        }
        return onValue(code.substring(code.indexOf('=') + 1).strip(), parserMessage);
    }

    private static String onValue(String value, String parserMessage) {
        if (DECIMAL_COMMA.matcher(value).find()) {
            return Advice.DECIMAL_COMMA;
        }
        if (FORTRAN_EXPONENT.matcher(value).find()) {
            return "has an exponent with d; write it with e, as in 4e9.";
        }
        if (BARE_POINT.matcher(value).find()) {
            return "has a number that starts or ends with its point; put a digit on both sides, as in 0.5 or 5.0.";
        }
        Matcher unit = UNIT.matcher(value);
        if (unit.find()) {
            return Advice.unit(unit.group(1));
        }
        if (UNQUOTED.matcher(value).find()) {
            return "has a name or formula without quotes; write it as in \"top\" or \"1e6 * t\", and a list in square brackets.";
        }
        return "is not valid TOML (" + Words.printable(parserMessage)
                + "); write values as in 4e9, \"top\", [0, 0, 1] or { z = 0 }.";
    }
}
