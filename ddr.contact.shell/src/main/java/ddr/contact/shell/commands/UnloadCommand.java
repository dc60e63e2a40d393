package ddr.contact.shell.commands;

import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.InstalledSolver;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Component;

/** Stops the bundle of a scheme, and returns it. */
@Component
public final class UnloadCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of("unload", "Stop a scheme's bundle; a solve that is using it is cancelled.")
                .operand(Option.SCHEME, "an installed scheme; see solvers")
                .example("unload ddr; solvers");
    }

    @Override
    public Bundle run(Invocation call) {
        InstalledSolver installed = call.solver(call.arguments().operand(0));
        Bundle bundle = installed.bundle();
        try {
            bundle.stop();
        } catch (BundleException e) {
            throw new CommandFailure("Cannot stop " + bundle.getSymbolicName() + ": " + e.getMessage(), e);
        }
        call.inform("Unloaded " + installed.scheme() + ".");
        return bundle;
    }
}
