package ddr.contact.impl.abaqus;

import ddr.contact.api.InputException;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A keyword line with its data lines.
 *
 * @param file what a message starts with if the card is in an included file
 * @param keyword in upper case and without blanks, as are the names of the parameters
 */
record Card(String file, int line, String keyword, Map<String, String> parameters, List<DataLine> data) {
    /** One line of data. */
    record DataLine(String file, int line, String text) {
        List<String> words() {
            return Arrays.stream(text.split(",")).map(Card::unquoted).toList();
        }

        /** Returns a number, which is 0 if left out. */
        double[] reals(int count) {
            List<String> words = words();
            return IntStream.range(0, count)
                    .mapToDouble(k -> k >= words.size() || words.get(k).isEmpty() ? 0 : real(words.get(k)))
                    .toArray();
        }

        int whole(String word) {
            double value = real(word);
            if ((int) value != value) {
                throw mistake(Words.quote(word) + " is no whole number. Correct it.");
            }
            return (int) value;
        }

        InputException mistake(String message) {
            return new InputException(file + "line " + line + ": " + message);
        }

        private double real(String word) {
            double value = Numerals.parse(word);
            if (Double.isNaN(value)) {
                throw mistake(Words.quote(word) + " is no finite number. Correct it; parameters are not substituted.");
            }
            return value;
        }
    }

    static Card parse(String file, int line, String text) {
        List<String> parts = Arrays.asList(text.substring(1).split(",", -1));
        Map<String, String> parameters = new HashMap<>();
        for (String part : parts.subList(1, parts.size())) {
            String[] pair = part.split("=", 2);
            parameters.put(key(pair[0]), pair.length > 1 ? unquoted(pair[1]) : "");
        }
        return new Card(file, line, key(parts.get(0)), parameters, new ArrayList<>());
    }

    /** Abaqus ignores blanks and letter case. */
    static String key(String word) {
        return word.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    }

    Optional<String> get(String parameter) {
        return Optional.ofNullable(parameters.get(parameter));
    }

    String require(String parameter) {
        return get(parameter).orElseThrow(() -> mistake("*" + keyword + " lacks " + parameter + "=. Add it."));
    }

    InputException mistake(String message) {
        return new DataLine(file, line, "").mistake(message);
    }

    private static String unquoted(String word) {
        return word.replace("\"", "").strip();
    }
}
