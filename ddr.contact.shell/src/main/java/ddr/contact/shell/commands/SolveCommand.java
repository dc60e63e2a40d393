package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** Solves a case, prints a table per fracture and writes the results. It returns the {@link Solution}. */
@Component
public final class SolveCommand implements Command {
    private static final Option RESUME = Option.flag("--resume", "go on from the steps of a run that was stopped");

    @Override
    public Syntax syntax() {
        return Cases.syntax("solve", "Solve a case and write its results.")
                .options(CommonOptions.SCHEME, AccurateRun.ACCURACY, Cases.OUT, RESUME, CommonOptions.QUIET)
                .example("solve examples/fracture-network/case.toml")
                .example("solve case.toml --mesh fine.msh --scheme bubble --out fine.out");
    }

    @Override
    public Solution run(Invocation call) throws IOException {
        CaseOptions typed = AccurateRun.asking(call, Cases.options(call));
        Case source = Cases.read(call, typed);
        OptionalDouble accuracy = typed.accuracy().isPresent() ? typed.accuracy() : source.accuracy();
        if (accuracy.isPresent() && call.arguments().has(RESUME)) {
            throw new InputException(
                    "A run to a stated accuracy writes its last mesh alone, and cannot be resumed. Leave --resume out.");
        }
        ContactSolver solver = call.solver(source.scheme());
        SolveOptions options = call.solveOptions(source.options());
        ResultWriter writer = call.service(ResultWriter.class);
        Path folder = Cases.checkedFolder(call);

        Attempt attempt = accuracy.isPresent()
                ? new AccurateRun(call, source, options, writer, folder).solve(solver, accuracy.getAsDouble())
                : new StreamedRun(call, source, options, writer, folder)
                        .solve(solver, call.arguments().has(RESUME));
        call.println(SolutionText.of(attempt.solution()) + "\nResults are in " + folder + "; open report.html there.");
        String verdict = writer.verdict(attempt.solution(), source);
        if (!verdict.isEmpty()) {
            call.println("\n" + verdict);
        }
        return attempt.completed();
    }
}
