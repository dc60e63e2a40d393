package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Syntax;
import java.nio.file.Path;

/** How the commands that take a case find it, change it and place its results. */
final class Cases {
    static final Option MESH = Option.value("--mesh", Option.FILE, "a mesh to use instead of the case's own");
    static final Option SET =
            Option.repeated("--set", "NAME=VALUE", "a new value for one of the case's [parameters]; may be repeated");
    static final Option OUT =
            Option.value("--out", Option.DIR, "the folder for results (default: the case's name with .out, beside it)");

    private Cases() {}

    /** Starts the syntax of a command that takes a case. */
    static Syntax syntax(String name, String summary) {
        return Syntax.of(name, summary)
                .operand("CASE", "the case file, in TOML")
                .options(
                        MESH,
                        SET,
                        CommonOptions.LINEAR,
                        CommonOptions.LOAD,
                        CommonOptions.THREADS,
                        CommonOptions.RANKS);
    }

    static Case read(Invocation call) {
        return read(call, options(call));
    }

    static Case read(Invocation call, CaseOptions options) {
        // A mistake on the command line should not wait for a large mesh.
        call.solveOptions(SolveOptions.DEFAULT);
        call.arguments().text(CommonOptions.SCHEME).ifPresent(call::solver);

        Case read = call.service(CaseReader.class).read(file(call), options, call.monitor());
        read.problem().mesh().warnings().forEach(call.monitor()::warning);
        return read;
    }

    static Path file(Invocation call) {
        return call.path(call.arguments().operand(0));
    }

    static CaseOptions options(Invocation call) {
        CaseOptions options = call.arguments()
                .text(MESH)
                .map(call::path)
                .map(CaseOptions.NONE::withMesh)
                .orElse(CaseOptions.NONE);
        options = call.arguments()
                .text(OUT)
                .map(call::path)
                .map(options::withResults)
                .orElse(options);
        for (String assignment : call.arguments().all(SET)) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new InputException(
                        "--set takes NAME=VALUE with no spaces, such as pressure=2e6, not \"" + assignment + "\".");
            }
            options = options.withParameter(parts[0].strip(), Numbers.parse(parts[1], "--set " + parts[0]));
        }
        return options;
    }

    /** Returns the folder for results, having made sure that they can be written there. */
    static Path checkedFolder(Invocation call) {
        Path folder = options(call).results(file(call));
        call.service(ResultWriter.class).check(folder);
        return folder;
    }
}
