package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Chooses the scheme for the rest of the session. */
@Component
public final class UseCommand implements Command {
    private static final Option BEST =
            Option.flag("--best", "forget the choice, so that the best installed scheme solves");

    @Override
    public Syntax syntax() {
        return Syntax.of("use", "Choose the scheme for the rest of this session.")
                .optionalOperand(Option.SCHEME, "an installed scheme; see solvers")
                .options(BEST)
                .example("use bubble; solve case.toml");
    }

    @Override
    public @Nullable Object run(Invocation call) {
        boolean best = call.arguments().has(BEST);
        if (best == (call.arguments().operandCount() == 1)) {
            throw new InputException("use takes a scheme or --best, as in: use bubble. List the schemes with solvers.");
        }
        call.session()
                .chooseScheme(
                        best ? null : call.solver(call.arguments().operand(0)).scheme());
        call.inform("Using " + call.solver().scheme() + ".");
        return null;
    }
}
