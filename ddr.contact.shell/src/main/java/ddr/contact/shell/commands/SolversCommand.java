package ddr.contact.shell.commands;

import ddr.contact.impl.json.Json;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.InstalledSolver;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Component;

/** Lists the installed solvers. It returns the names of their schemes, the best first. */
@Component
public final class SolversCommand implements Command {
    @Override
    public Syntax syntax() {
        return Syntax.of("solvers", "List the installed schemes, the best first.")
                .options(CommonOptions.JSON)
                .example("solvers");
    }

    @Override
    public List<String> run(Invocation call) throws IOException {
        List<InstalledSolver> solvers = call.solvers();
        if (call.arguments().has(CommonOptions.JSON)) {
            call.println(Json.of(solvers.stream().map(SolversCommand::json).toList()));
        } else {
            call.println(solvers.isEmpty() ? "No scheme is installed." : table(solvers));
        }
        if (solvers.stream().noneMatch(InstalledSolver::selected)) {
            call.session()
                    .chosenScheme()
                    .ifPresent(scheme -> call.monitor()
                            .warning("The chosen scheme, " + scheme + ", is not installed. Load it, or use another."));
        }
        return solvers.stream().map(InstalledSolver::scheme).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Table table(List<InstalledSolver> solvers) {
        Table table = new Table("scheme", "order", "bundle", "id", "version", "selected");
        for (InstalledSolver installed : solvers) {
            Bundle bundle = installed.bundle();
            table.row(
                    installed.scheme(),
                    installed.solver().order(),
                    bundle.getSymbolicName(),
                    bundle.getBundleId(),
                    bundle.getVersion(),
                    installed.selected() ? "*" : "");
        }
        return table;
    }

    private static Map<String, Object> json(InstalledSolver installed) {
        return Json.object(
                "scheme",
                installed.scheme(),
                "order",
                installed.solver().order(),
                "bundle",
                installed.bundle().getSymbolicName(),
                "version",
                installed.bundle().getVersion(),
                "selected",
                installed.selected());
    }
}
