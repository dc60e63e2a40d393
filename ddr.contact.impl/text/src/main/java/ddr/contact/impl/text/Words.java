package ddr.contact.impl.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares and quotes the names that users type. */
public final class Words {
    private static final int LONGEST_EXCERPT = 80;
    private static final int LONGEST_LIST = 20;

    private Words() {}

    /** Returns the form in which names are equal whatever their letter case, outer spaces and way of writing accents. */
    public static String fold(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            // Only then, because the normaliser is slow to load.
            if (lower.charAt(i) > 127) {
                return Normalizer.normalize(lower, Normalizer.Form.NFKC).strip();
            }
        }
        return lower.strip();
    }

    /** Replaces the minus signs and spaces that come with text copied from a paper or a web page. */
    public static String plain(String text) {
        return text.replace('\u2212', '-').replace('\u00a0', ' ');
    }

    /** Returns the names equal to the given one or, if there is none, those that differ from it only as {@link #fold} allows. */
    public static List<String> matching(String name, Collection<String> names) {
        if (names.contains(name)) {
            return List.of(name);
        }
        String folded = fold(name);
        return names.stream().filter(other -> fold(other).equals(folded)).toList();
    }

    /** Returns the candidate that was most likely meant, unless none is near. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String typed = fold(shorten(name));
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String known = fold(shorten(candidate));
            int distance = distance(typed, known);
            int shorter = Math.min(typed.length(), known.length());
            boolean near = (distance <= 2 * Math.max(1, typed.length() / 3) && distance < 2 * typed.length())
                    || (shorter >= 3 && (typed.contains(known) || known.contains(typed)));
            if (near && distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a question that offers the nearest candidate, with a space before it, or nothing. */
    public static String suggestion(String name, Collection<String> candidates) {
        return nearest(name, candidates)
                .map(near -> " Did you mean " + quote(near) + "?")
                .orElse("");
    }

    /** Returns text for a message: in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        return '"' + printable(shorten(text)) + '"';
    }

    /** Returns names for a message. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? first + " and " + (names.size() - LONGEST_LIST) + " more" : first;
    }

    /** Returns the text with its invisible characters spelt as TOML escapes. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            int type = Character.getType(letter);
            if (type == Character.CONTROL || type == Character.FORMAT || type == Character.LINE_SEPARATOR) {
                result.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                result.append(letter);
            }
        }
        return result.toString();
    }

    private static String shorten(String text) {
        return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "...";
    }

    /** Returns the edit distance, in which a swap of neighbours costs 1 and any other edit 2. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = 2 * (i + j);
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 2);
                cost[i][j] = Math.min(replaced, 2 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
