package ddr.contact.shell.commands;

import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.AccuracyControl;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import java.io.IOException;
import java.nio.file.Path;

/** Solves a case to a stated accuracy, and writes the results of the last mesh. */
record AccurateRun(Invocation call, Case source, SolveOptions options, ResultWriter writer, Path folder) {
    static final Option ACCURACY = Option.value(
            "--accuracy", "SHARE", "refine until the fractures' means are this accurate, such as 1% or 0.01");

    /** Adds what the command line asks for. */
    static CaseOptions asking(Invocation call, CaseOptions options) {
        return call.arguments()
                .text(ACCURACY)
                .map(text -> text.endsWith("%")
                        ? Numbers.parse(text.substring(0, text.length() - 1), "--accuracy") / 100
                        : Numbers.parse(text, "--accuracy"))
                .map(options::withAccuracy)
                .orElse(options);
    }

    Attempt solve(ContactSolver solver, double asked) throws IOException {
        AccuracyControl control = call.service(AccuracyControl.class);
        Attempt attempt = Attempt.of(
                () -> control.solve(solver, source.problem(), options, asked, call.monitor()), call.monitor());
        try {
            writer.write(attempt.solution(), source, options, folder, call.monitor());
        } catch (IOException e) {
            call.println(SolutionText.of(attempt.solution()));
            throw e;
        }
        return attempt;
    }
}
