package ddr.contact.shell.commands;

import ddr.contact.api.io.Case;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.ProblemSize;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import org.osgi.service.component.annotations.Component;

/** Refuses what {@code solve} would refuse, and prints the problem's size. It returns the {@link ProblemSize}. */
@Component
public final class CheckCommand implements Command {
    @Override
    public Syntax syntax() {
        return Cases.syntax("check", "Find the mistakes in a case, and its size and memory, without solving.")
                .options(CommonOptions.SCHEME, Cases.OUT, CommonOptions.QUIET)
                .example("check case.toml --mesh fine.msh");
    }

    @Override
    public ProblemSize run(Invocation call) {
        Case source = Cases.read(call);
        ContactSolver solver = call.solver(source.scheme());
        Cases.checkedFolder(call);
        Problem problem = source.problem();
        ProblemSize size = solver.check(problem, call.solveOptions(source.options()), call.monitor());
        long heap = Runtime.getRuntime().maxMemory();
        Table table = new Table()
                .row("mesh", source.meshFile())
                .row("scheme", solver.scheme())
                .row("cells", problem.mesh().cellCount())
                .row("fracture faces", size.fractureFaces())
                .row("unknowns", size.unknowns())
                .row("load steps", problem.times().size())
                .row(
                        "memory",
                        "about " + Numbers.bytes(size.bytes())
                                + (size.bytes() <= heap ? " of " : ", with a factor outside Java's heap of ")
                                + Numbers.bytes(heap));
        call.println(source.file() + " is ready to solve.\n\n" + table);
        return size;
    }
}
