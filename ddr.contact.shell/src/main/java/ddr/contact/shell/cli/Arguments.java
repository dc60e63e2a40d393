package ddr.contact.shell.cli;

import ddr.contact.api.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The words of one call, checked against the command's {@link Syntax}. Every mistake is an {@link InputException}. */
public final class Arguments {
    private final Syntax syntax;
    private final List<Object> operands = new ArrayList<>();
    private final Map<String, List<String>> options = new HashMap<>();

    /** Parses words, which a script may give as objects. A list, such as Gogo makes of a glob, counts as its items. */
    public Arguments(Syntax syntax, List<?> words) {
        this.syntax = syntax;
        Deque<Object> rest = new ArrayDeque<>();
        words.forEach(word -> addFlattened(word, rest));
        while (!rest.isEmpty()) {
            Object word = rest.remove();
            if (word instanceof CharSequence text && "--".contentEquals(text)) {
                operands.addAll(rest);
                rest.clear();
            } else if (isOption(word)) {
                takeOption(word.toString(), rest);
            } else {
                operands.add(word);
            }
        }
        checkOperands();
    }

    public int operandCount() {
        return operands.size();
    }

    public String operand(int index) {
        return operands.get(index).toString();
    }

    /** Returns an operand as the object that a script passed. */
    public Object object(int index) {
        return operands.get(index);
    }

    public <E extends Enum<E>> E operand(int index, Class<E> type) {
        return constant(type, operand(index));
    }

    public boolean has(Option option) {
        return options.containsKey(option.name());
    }

    public List<String> all(Option option) {
        return options.getOrDefault(option.name(), List.of());
    }

    public Optional<String> text(Option option) {
        return all(option).stream().findFirst();
    }

    public <E extends Enum<E>> Optional<E> choice(Option option, Class<E> type) {
        return text(option).map(word -> constant(type, word));
    }

    public Optional<Integer> integer(Option option) {
        return text(option).map(word -> Numbers.parseInteger(word, option.name()));
    }

    public Optional<Double> number(Option option) {
        return text(option).map(word -> Numbers.parse(word, option.name()));
    }

    private void addFlattened(@Nullable Object word, Deque<Object> words) {
        if (word == null) {
            throw mistake("An argument has no value; check the names of the variables.");
        } else if (word instanceof Collection<?> items) {
            items.forEach(item -> addFlattened(item, words));
        } else {
            words.add(word);
        }
    }

    private static boolean isOption(Object word) {
        return word instanceof CharSequence && word.toString().matches("(?s)-[^0-9.].*");
    }

    private void takeOption(String word, Deque<Object> rest) {
        String[] parts = word.split("=", 2);
        Option option = syntax.option(parts[0]).orElseThrow(() -> unknown(parts[0]));
        if (has(option) && option.arity() == Option.Arity.ONE) {
            throw mistake(option.name() + " is given twice; keep one.");
        }
        List<String> values = new ArrayList<>(Arrays.asList(parts).subList(1, parts.length));
        int most = switch (option.arity()) {
            case NONE -> 0;
            case ONE, REPEATED -> 1;
            case MANY -> Integer.MAX_VALUE;
        };
        while (values.size() < most && !rest.isEmpty() && !isOption(rest.element())) {
            values.add(rest.remove().toString());
        }
        if (values.size() > most) {
            throw mistake(option.name() + " takes no value.");
        }
        if (most > 0 && (values.isEmpty() || values.contains(""))) {
            throw mistake(option.name() + " needs a value: " + option.usage() + ".");
        }
        values.forEach(value -> checkChoice(option, value));
        options.computeIfAbsent(option.name(), name -> new ArrayList<>()).addAll(values);
    }

    private InputException unknown(String name) {
        List<String> names = syntax.options().stream().map(Option::name).toList();
        return mistake(syntax.name() + " has no option " + name + "." + Suggestion.forWord(name, names));
    }

    private void checkOperands() {
        List<Option> expected = syntax.operands();
        if (operands.size() < syntax.required()) {
            throw mistake(
                    syntax.name() + " needs " + expected.get(operands.size()).usage() + ", as in: "
                            + syntax.examples().get(0) + ".");
        }
        if (operands.size() > expected.size()) {
            throw mistake("\"" + operand(expected.size()) + "\" is one word too many for " + syntax.synopsis()
                    + "; put a name with spaces in quotes.");
        }
        for (int k = 0; k < operands.size(); k++) {
            checkChoice(expected.get(k), operand(k));
        }
    }

    private void checkChoice(Option option, String value) {
        List<String> choices = option.choices();
        if (!choices.isEmpty() && !choices.contains(value.toLowerCase(Locale.ROOT))) {
            String subject = option.name().isEmpty() ? syntax.name() : option.name();
            throw new InputException(subject + " takes one of " + String.join(", ", choices) + ", not \"" + value
                    + "\"." + Suggestion.forWord(value, choices));
        }
    }

    private InputException mistake(String message) {
        return new InputException(message + " See: help " + syntax.name());
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }
}
