package ddr.contact.shell.commands;

import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A solution as tables: its steps, and the fractures and reactions of the last. */
final class SolutionText {
    private static final double RESOLVED = 0.05;

    private SolutionText() {}

    static String of(Solution solution) {
        List<String> parts = new ArrayList<>(List.of(headline(solution)));
        if (!solution.steps().isEmpty()) {
            Step last = solution.lastStep();
            parts.add(steps(solution).toString());
            String caption = solution.steps().size() > 1 ? "At t = " + time(last) + ":\n" : "";
            if (!last.fractures().isEmpty()) {
                parts.add(caption + fractures(solution));
            }
            if (!last.reactions().isEmpty()) {
                parts.add(reactions(last).toString());
            }
            parts.addAll(FlowText.of(last));
        }
        solution.accuracy()
                .map(accuracy -> accuracy(
                        accuracy,
                        solution.steps().stream()
                                .limit(1)
                                .allMatch(step -> step.flow().isEmpty())))
                .ifPresent(parts::add);
        return String.join("\n", parts);
    }

    static String ofLastStep(Solution solution) {
        return "At t = " + time(solution.lastStep()) + ":\n" + fractures(solution) + "\n"
                + reactions(solution.lastStep());
    }

    static Duration duration(Solution solution) {
        return solution.assemblyTime().plus(solution.solveTime());
    }

    private static String headline(Solution solution) {
        String size =
                Numbers.count(solution.split().mesh().cellCount(), "cell") + ", " + solution.unknowns() + " unknowns";
        String outcome = solution.converged()
                ? "solved in " + Numbers.seconds(duration(solution))
                : "stopped after " + Numbers.count(solution.steps().size(), "step");
        return "Scheme " + solution.scheme() + ": " + size + ", " + outcome + ".\n";
    }

    private static String accuracy(Accuracy accuracy, boolean refinable) {
        if (accuracy.asked().isEmpty()) {
            return accuracy.estimated() == 0
                    ? "Nothing opens or slips, so the mesh has no jump to resolve.\n"
                    : "The mesh " + (accuracy.estimated() < RESOLVED ? "resolves" : "is too coarse for")
                            + " slip and opening: their error is roughly " + percent(accuracy.estimated(), 1)
                            + (refinable ? ". --accuracy refines it and tells more.\n" : ".\n");
        }
        Table table = new Table("mesh", "cells", "unknowns", "estimated error", "after");
        int number = 0;
        for (Accuracy.Round round : accuracy.meshes()) {
            table.row(
                    ++number,
                    round.cells(),
                    round.unknowns(),
                    percent(round.estimated(), 2),
                    Numbers.seconds(round.time()));
        }
        return table + "\nThe error of the fractures' means is estimated at " + percent(accuracy.estimated(), 2)
                + ", and " + percent(accuracy.asked().getAsDouble(), 3) + " was asked for.\n";
    }

    private static String percent(double share, int digits) {
        return Numbers.brief(100 * share, digits) + "%";
    }

    private static Table steps(Solution solution) {
        Table table = new Table("step", "t", "Newton iterations", "linear iterations", "residual");
        int number = 0;
        for (Step step : solution.steps()) {
            table.row(
                    ++number,
                    time(step),
                    step.newtonIterations(),
                    step.linearIterations(),
                    String.format(Locale.ROOT, "%.1e", step.residual()));
        }
        return table;
    }

    private static Table fractures(Solution solution) {
        boolean history = solution.steps().size() > 1;
        List<String> headings = new ArrayList<>(List.of("fracture"));
        Arrays.stream(Quantity.values()).map(Quantity::heading).forEach(headings::add);
        if (history) {
            headings.add("first slip at t");
        }
        Table table = new Table(headings.toArray(String[]::new));
        solution.lastStep().fractures().forEach((name, fracture) -> {
            List<String> row = new ArrayList<>(List.of(name));
            Arrays.stream(Quantity.values()).forEach(quantity -> row.add(quantity.text(fracture)));
            if (history) {
                row.add(solution.firstSlip(name).map(SolutionText::time).orElse("-"));
            }
            table.row(row);
        });
        return table;
    }

    private static Table reactions(Step step) {
        Table table = new Table("reaction on", "x", "y", "z");
        step.reactions()
                .forEach((name, force) -> table.row(
                        name,
                        Numbers.scientific(force.x()),
                        Numbers.scientific(force.y()),
                        Numbers.scientific(force.z())));
        return table;
    }

    private static String time(Step step) {
        return Numbers.brief(step.time(), 8);
    }
}
