package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.study.Distribution;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows {@code --vary} or {@code --sample}: a parameter, and after its = the values, range or distribution. */
record Variation(String option, String parameter, String text) {
    private static final Pattern CALL = Pattern.compile("\\s*(\\p{Alpha}+)\\s*\\((.*)\\)\\s*");
    private static final int MOST_VALUES = 1_000_000;

    static Variation of(Option option, String word) {
        String[] parts = word.split("=", 2);
        if (parts.length < 2 || parts[0].isBlank()) {
            throw new InputException(option.name() + " takes " + option.placeholder() + ", not \"" + word + "\".");
        }
        return new Variation(option.name(), parts[0].strip(), parts[1]);
    }

    List<Double> range() {
        if (text.split(":", -1).length != 2) {
            throw refusal("the two ends of a range, as in 0:20e6");
        }
        return numbers(text, ":");
    }

    List<Double> values() {
        String[] parts = text.split(":", -1);
        if (parts.length == 1) {
            return numbers(text, ",");
        }
        int count = parts.length == 3 && parts[2].strip().matches("\\d{1,7}") ? Integer.parseInt(parts[2].strip()) : 0;
        if (count < 2 || count > MOST_VALUES) {
            throw refusal("a list such as 1,2,5, or two ends and a count of 2 or more, as in 0:1:11");
        }
        List<Double> ends = numbers(text, ":");
        return IntStream.range(0, count)
                .mapToObj(k -> Double.valueOf(
                        Numbers.brief((ends.get(0) * (count - 1 - k) + ends.get(1) * k) / (count - 1), 14)))
                .toList();
    }

    Distribution distribution() {
        Matcher call = CALL.matcher(text);
        Distribution.Kind kind = Stream.of(Distribution.Kind.values())
                .filter(known -> call.matches() && known.name().equalsIgnoreCase(call.group(1)))
                .findFirst()
                .orElseThrow(
                        () -> refusal(
                                "normal(MEAN,DEVIATION), uniform(LOW,HIGH), lognormal(MEAN,DEVIATION) of the logarithm, or triangular(LOW,MODE,HIGH)"));
        return new Distribution(kind, numbers(call.group(2), ","));
    }

    private List<Double> numbers(String list, String separator) {
        return Stream.of(list.split(separator, -1))
                .map(word -> Numbers.parse(word, option + " " + parameter))
                .toList();
    }

    private InputException refusal(String wanted) {
        return new InputException(option + " " + parameter + " takes " + wanted + ", not \"" + text + "\".");
    }
}
