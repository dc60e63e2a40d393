package ddr.contact.shell.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a command takes, and its help. Each method that adds to it returns a changed copy.
 *
 * @param summary one line, for the list of commands
 * @param required how many of the operands must be given
 * @param examples whole command lines
 */
public record Syntax(
        String name, String summary, List<Option> operands, int required, List<Option> options, List<String> examples) {

    public static Syntax of(String name, String summary) {
        return new Syntax(name, summary, List.of(), 0, List.of(), List.of());
    }

    public Syntax operand(String placeholder, String help) {
        return operand(Option.value("", placeholder, help), 1);
    }

    /** Adds an operand whose values are the constants of an enum. */
    public Syntax operand(Class<? extends Enum<?>> type, String help) {
        return operand(Option.choice("", type, help), 1);
    }

    public Syntax optionalOperand(String placeholder, String help) {
        return operand(Option.value("", placeholder, help), 0);
    }

    public Syntax options(Option... more) {
        return new Syntax(name, summary, operands, required, plus(options, List.of(more)), examples);
    }

    public Syntax example(String line) {
        return new Syntax(name, summary, operands, required, options, plus(examples, List.of(line)));
    }

    public Optional<Option> option(String optionName) {
        return options.stream()
                .filter(option -> option.name().equals(optionName))
                .findFirst();
    }

    /** Returns the name and the operands. */
    public String synopsis() {
        StringBuilder text = new StringBuilder(name);
        for (int k = 0; k < operands.size(); k++) {
            String operand = operands.get(k).usage();
            text.append(' ').append(k < required ? operand : "[" + operand + "]");
        }
        return text.toString();
    }

    public String help() {
        Table table = new Table();
        plus(operands, options).forEach(option -> table.row("  " + option.usage(), option.help()));
        StringBuilder text = new StringBuilder("Usage: " + synopsis() + (options.isEmpty() ? "" : " [OPTIONS]"));
        text.append("\n\n").append(summary).append("\n\n").append(table);
        text.append(examples.size() == 1 ? "\nExample:\n" : "\nExamples:\n");
        examples.forEach(example -> text.append("  ").append(example).append('\n'));
        return text.toString();
    }

    private Syntax operand(Option operand, int needed) {
        return new Syntax(name, summary, plus(operands, List.of(operand)), required + needed, options, examples);
    }

    private static <T> List<T> plus(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
