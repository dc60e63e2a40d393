package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.shell.cli.Arguments;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Suggestion;
import ddr.contact.shell.cli.Syntax;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Reads one number from a solution that a script has kept. */
@Component
public final class ValueCommand implements Command {
    private static final Option STEP = Option.value("--step", "N", "the load step, from 1 (default: the last)");

    @Override
    public Syntax syntax() {
        return Syntax.of("value", "Read a fracture's mean from a solution kept in a variable.")
                .operand("SOLUTION", "what solve returned")
                .operand("FRACTURE", "the fracture's name")
                .operand("QUANTITY", "a key of summary.json: " + String.join(", ", keys()))
                .options(STEP)
                .example("s = (solve case.toml); value $s F1 slip");
    }

    @Override
    public Number run(Invocation call) {
        Arguments arguments = call.arguments();
        if (!(arguments.object(0) instanceof Solution solution)) {
            throw new InputException("\"" + arguments.operand(0) + "\" is no solution. Keep one first, as in: "
                    + syntax().examples().get(0));
        }
        int count = solution.steps().size();
        int step = arguments.integer(STEP).orElse(count);
        if (step < 1 || step > count) {
            throw new InputException("There is no step " + step + "; give 1 to " + count + ".");
        }
        Map<String, FractureSummary> fractures = solution.steps().get(step - 1).fractures();
        FractureSummary fracture = fractures.get(arguments.operand(1));
        if (fracture == null) {
            throw unknown("fracture", arguments.operand(1), fractures.keySet());
        }
        if (!keys().contains(arguments.operand(2))) {
            throw unknown("quantity", arguments.operand(2), keys());
        }
        Number value = arguments.operand(2, Quantity.class).of(fracture);
        call.println(value);
        return value;
    }

    private static List<String> keys() {
        return Arrays.stream(Quantity.values()).map(Option::word).toList();
    }

    private static InputException unknown(String kind, String word, Collection<String> known) {
        return new InputException("There is no " + kind + " \"" + word + "\"; choose from " + String.join(", ", known)
                + "." + Suggestion.forWord(word, known));
    }
}
