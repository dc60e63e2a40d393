package ddr.contact.shell.commands;

import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Session;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Lists the commands, or explains one. It knows the other scopes too, since in a host it may answer to a plain {@code help}. */
@Component
public final class HelpCommand implements Command {
    private static final List<String> ORDER = List.of(
            "solve", "check", "init", "mesh", "compare", "verify", "solvers", "use", "unload", "load", "value", "help");

    @Override
    public Syntax syntax() {
        return Syntax.of("help", "List the commands, or explain one.")
                .optionalOperand("COMMAND", "the command to explain")
                .example("help solve");
    }

    @Override
    public @Nullable Object run(Invocation call) {
        List<Syntax> commands = call.services(Command.class).stream()
                .map(Command::syntax)
                .sorted(Comparator.comparing(syntax -> ORDER.indexOf(syntax.name())))
                .toList();
        if (call.arguments().operandCount() == 0) {
            call.println(overview(commands) + otherScopes(call.session()));
        } else {
            String name = call.arguments().operand(0).replaceFirst("^ddr:", "");
            call.println(commands.stream()
                    .filter(syntax -> syntax.name().equalsIgnoreCase(name))
                    .map(Syntax::help)
                    .findFirst()
                    .orElseGet(() -> foreignHelp(name, call.session())));
        }
        return null;
    }

    private static String overview(List<Syntax> commands) {
        StringBuilder text = new StringBuilder("Commands:\n");
        for (Syntax syntax : commands) {
            text.append("  " + syntax.synopsis() + "\n      " + syntax.summary() + "\n      Example: "
                    + syntax.examples().get(0) + "\n");
        }
        return text + "\nCOMMAND --help shows a command's options.\n";
    }

    private static String otherScopes(Session session) {
        Map<String, String> byScope = session.commands().stream()
                .map(command -> command.split(":", 2))
                .filter(parts -> !parts[0].equals("ddr"))
                .collect(Collectors.groupingBy(
                        parts -> parts[0],
                        TreeMap::new,
                        Collectors.mapping(parts -> parts[1], Collectors.joining(" "))));
        Table table = new Table();
        byScope.forEach((scope, names) -> table.row("  " + scope + ":", names));
        return byScope.isEmpty() ? "" : "\nOther commands, by scope:\n" + table;
    }

    private static String foreignHelp(String name, Session session) {
        if (session.function(name).isEmpty()) {
            throw session.unknownCommand(name);
        }
        try {
            Optional<Function> help = session.function("felix:help");
            Object text = help.isPresent() ? help.get().execute(session.gogo(), new ArrayList<>(List.of(name))) : null;
            return text == null || text.toString().isBlank() ? name + " has no help." : text.toString();
        } catch (Exception e) {
            throw new CommandFailure("Gogo has no help for " + name + ".", e);
        }
    }
}
