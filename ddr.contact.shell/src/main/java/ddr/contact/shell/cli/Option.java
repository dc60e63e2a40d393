package ddr.contact.shell.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * An option such as {@code --mesh FILE}, or an operand such as {@code CASE}.
 *
 * @param name the name with its dashes; empty for an operand
 * @param placeholder stands for the value in help; {@link #FILE}, {@link #DIR} and {@link #SCHEME} also steer completion
 * @param choices the values allowed, or none if any is
 */
public record Option(String name, Arity arity, String placeholder, List<String> choices, String help) {
    public static final String FILE = "FILE";
    public static final String DIR = "DIR";
    public static final String SCHEME = "SCHEME";

    /** How many values follow an option. */
    public enum Arity {
        NONE,
        ONE,
        /** One, but the option may be given again. */
        REPEATED,
        /** All words up to the next option. */
        MANY
    }

    public static Option flag(String name, String help) {
        return new Option(name, Arity.NONE, "", List.of(), help);
    }

    public static Option value(String name, String placeholder, String help) {
        return new Option(name, Arity.ONE, placeholder, List.of(), help);
    }

    public static Option repeated(String name, String placeholder, String help) {
        return new Option(name, Arity.REPEATED, placeholder, List.of(), help);
    }

    public static Option many(String name, String placeholder, String help) {
        return new Option(name, Arity.MANY, placeholder, List.of(), help);
    }

    /** Returns an option whose values are the constants of an enum, in lower case. */
    public static Option choice(String name, Class<? extends Enum<?>> type, String help) {
        List<String> words =
                Arrays.stream(type.getEnumConstants()).map(Option::word).toList();
        return new Option(name, Arity.ONE, String.join("|", words), words, help);
    }

    /** Returns an enum constant as users type it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return (name + " " + placeholder + (arity == Arity.MANY ? "..." : "")).strip();
    }
}
