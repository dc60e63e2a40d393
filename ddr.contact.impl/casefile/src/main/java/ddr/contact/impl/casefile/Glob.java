package ddr.contact.impl.casefile;

/** Matches names against a pattern in which * is any text, ? any one character, and [a-c] or [!a-c] one of a set or outside it. */
final class Glob {
    private final int[] pattern;

    Glob(String pattern) {
        this.pattern = pattern.codePoints().toArray();
    }

    static boolean isPattern(String text) {
        return text.contains("*") || text.contains("?") || text.contains("[");
    }

    /** Backs up only to the last star, so no pattern takes exponential time as a regular expression could. */
    boolean matches(String name) {
        int[] letters = name.codePoints().toArray();
        int at = 0;
        int afterStar = -1;
        int retry = 0;
        int letter = 0;
        while (letter < letters.length) {
            if (at < pattern.length && pattern[at] == '*') {
                afterStar = ++at;
                retry = letter;
            } else if (at < pattern.length && accepts(at, letters[letter])) {
                at = end(at) + 1;
                letter++;
            } else if (afterStar >= 0) {
                at = afterStar;
                letter = ++retry;
            } else {
                return false;
            }
        }
        while (at < pattern.length && pattern[at] == '*') {
            at++;
        }
        return at == pattern.length;
    }

    /** Returns the last place of the set that starts here, or this place if none does. */
    private int end(int start) {
        for (int at = start + 2; pattern[start] == '[' && at < pattern.length; at++) {
            if (pattern[at] == ']') {
                return at;
            }
        }
        return start;
    }

    private boolean accepts(int start, int letter) {
        int end = end(start);
        if (end == start) {
            return pattern[start] == '?' || pattern[start] == letter;
        }
        boolean outside = pattern[start + 1] == '!';
        int at = start + (outside ? 2 : 1);
        while (at < end) {
            int last = at + 2 < end && pattern[at + 1] == '-' ? at + 2 : at;
            if (pattern[at] <= letter && letter <= pattern[last]) {
                return !outside;
            }
            at = last + 1;
        }
        return outside;
    }
}
