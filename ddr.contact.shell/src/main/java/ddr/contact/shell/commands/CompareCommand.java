package ddr.contact.shell.commands;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.shell.cli.Command;
import ddr.contact.shell.cli.CommonOptions;
import ddr.contact.shell.cli.InstalledSolver;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Syntax;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Solves a case with every installed scheme. It returns the solutions by scheme, and writes no file. */
@Component
public final class CompareCommand implements Command {
    @Override
    public Syntax syntax() {
        return Cases.syntax("compare", "Solve a case with every installed scheme, side by side.")
                .options(CommonOptions.QUIET)
                .example("compare examples/fracture-network/case.toml");
    }

    @Override
    public Map<String, Solution> run(Invocation call) {
        Case source = Cases.read(call);
        if (source.accuracy().isPresent()) {
            call.monitor().warning("compare solves on the mesh as it is, and passes over accuracy.");
        }
        SolveOptions options = call.solveOptions(source.options());
        Map<String, Attempt> attempts = new LinkedHashMap<>();
        for (InstalledSolver installed : call.atLeastOneSolver()) {
            attempts.computeIfAbsent(
                    installed.scheme(),
                    scheme -> Attempt.solve(
                            installed.solver(), source.problem(), options, labelled(call.monitor(), scheme)));
        }
        List<Solution> solutions =
                attempts.values().stream().map(Attempt::solution).toList();
        call.println(costs(solutions) + "\n" + fractures(solutions));
        Map<String, Solution> byScheme = new LinkedHashMap<>();
        attempts.forEach((scheme, attempt) -> byScheme.put(scheme, attempt.completed()));
        return byScheme;
    }

    private static Table costs(List<Solution> solutions) {
        Table table =
                new Table("scheme", "unknowns", "steps", "Newton iterations", "linear iterations", "time", "converged");
        for (Solution solution : solutions) {
            List<Step> steps = solution.steps();
            table.row(
                    solution.scheme(),
                    solution.unknowns(),
                    steps.size(),
                    steps.stream().mapToInt(Step::newtonIterations).sum(),
                    steps.stream().mapToInt(Step::linearIterations).sum(),
                    Numbers.seconds(SolutionText.duration(solution)),
                    solution.converged() ? "yes" : "no");
        }
        return table;
    }

    /** Compares the last step that every scheme reached. */
    private static String fractures(List<Solution> solutions) {
        int step = solutions.stream()
                        .mapToInt(solution -> solution.steps().size())
                        .min()
                        .orElse(0)
                - 1;
        Solution best = solutions.get(0);
        if (step < 0 || best.fractures().isEmpty()) {
            return "";
        }
        Table table = new Table(Stream.concat(
                        Stream.of("fracture", "quantity"), solutions.stream().map(Solution::scheme))
                .toArray(String[]::new));
        for (String name : best.fractures().keySet()) {
            for (Quantity quantity : EnumSet.range(Quantity.NORMAL_TRACTION, Quantity.SLIP_FRACTION)) {
                List<String> row = new ArrayList<>(List.of(name, quantity.heading()));
                for (Solution solution : solutions) {
                    row.add(quantity.text(Objects.requireNonNull(
                            solution.steps().get(step).fractures().get(name))));
                }
                table.row(row);
            }
        }
        return "At t = " + Numbers.brief(best.steps().get(step).time(), 8) + ":\n" + table;
    }

    private static Monitor labelled(Monitor monitor, String scheme) {
        return new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                monitor.progress(phase, fraction, detail.isEmpty() ? scheme : scheme + ": " + detail);
            }

            @Override
            public void warning(String message) {
                monitor.warning(message);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
