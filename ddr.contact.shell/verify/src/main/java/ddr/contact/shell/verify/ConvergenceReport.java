package ddr.contact.shell.verify;

import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.verification.Convergence;
import ddr.contact.impl.verification.Convergence.Run;
import ddr.contact.impl.verification.Cube;
import ddr.contact.impl.verification.Experiment;
import ddr.contact.impl.verification.Norm;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Option;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Errors and orders for each scheme and Lam&eacute; coefficient, all in one experiment and on the same meshes. */
record ConvergenceReport(List<Convergence> studies, LoadRule load) implements StudyReport {
    static ConvergenceReport run(Request request) {
        Experiment experiment = Experiment.valueOf(request.study().name());
        SolveOptions options = request.call().solveOptions(SolveOptions.DEFAULT);
        List<ContactSolver> solvers = request.solvers();
        List<Double> coefficients = request.lameCoefficients();
        List<Cube> cubes = request.cubes();
        List<Convergence> studies = new ArrayList<>();
        for (ContactSolver solver : solvers) {
            for (double lame : coefficients) {
                studies.add(Convergence.study(
                        experiment, lame, cubes, solver, options, request.call().monitor()));
            }
        }
        return new ConvergenceReport(studies, options.load());
    }

    @Override
    public String text() {
        return studies.stream()
                .map(study -> title() + ", " + label(study) + ": relative L2 errors\n\n" + table(study))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public List<Map<String, Object>> rows() {
        return studies.stream()
                .flatMap(study -> IntStream.range(0, study.runs().size()).mapToObj(k -> row(study, k)))
                .toList();
    }

    /** One study shows its four errors as the paper does; several are compared by what their gradient error costs. */
    @Override
    public LogLogPlot plot() {
        if (studies.size() > 1) {
            LogLogPlot plot = new LogLogPlot(title(), "unknowns", "relative error of the gradient");
            for (Convergence study : studies) {
                plot.add(label(study), study.runs(), Run::unknowns, run -> run.error(Norm.GRADIENT));
            }
            return plot;
        }
        Convergence study = studies.get(0);
        LogLogPlot plot =
                new LogLogPlot(title() + ", " + label(study), "cube root of the number of cells", "relative error");
        for (Norm norm : Norm.values()) {
            String name = heading(norm) + ", order " + StudyReport.order(study.fittedOrder(norm));
            plot.add(name, study.runs(), run -> Math.cbrt(run.cells()), run -> run.error(norm));
            plot.addPaper(
                    study.runs(),
                    run -> Math.cbrt(run.cells()),
                    run -> run.paper().getOrDefault(norm, Double.NaN));
        }
        return plot;
    }

    private String title() {
        Convergence first = studies.get(0);
        List<String> meshes = first.runs().stream().map(Run::mesh).distinct().toList();
        return Option.word(first.experiment()) + " on "
                + (meshes.size() == 1 ? meshes.get(0) : meshes.size() + " meshes") + ", " + Option.word(load) + " load";
    }

    private static String label(Convergence study) {
        return study.scheme() + ", L = " + Numbers.brief(study.lame(), 6);
    }

    private static String heading(Norm norm) {
        return norm.key().replace('_', ' ');
    }

    private static Table table(Convergence study) {
        List<String> headings = new ArrayList<>(List.of("size", "cells", "unknowns", "Newton"));
        Stream.of(Norm.values()).forEach(norm -> headings.addAll(List.of(heading(norm), "order")));
        Table table = new Table(headings.toArray(String[]::new));
        for (int k = 0; k < study.runs().size(); k++) {
            Run run = study.runs().get(k);
            int at = k;
            table.row(line(
                    List.of(Numbers.brief(run.size(), 3), run.cells(), run.unknowns(), run.newtonIterations()),
                    norm -> List.of(
                            Numbers.scientific(run.error(norm)), StudyReport.order(study.observedOrder(at, norm)))));
            if (!run.paper().isEmpty()) {
                table.row(line(
                        List.of("  paper", "-", "-", "-"),
                        norm -> List.of(
                                run.paper().containsKey(norm)
                                        ? Numbers.scientific(run.paper().get(norm))
                                        : "-",
                                "-")));
            }
        }
        if (study.runs().size() > 2) {
            table.row(line(
                    List.of("fitted", "-", "-", "-"),
                    norm -> List.of("-", StudyReport.order(study.fittedOrder(norm)))));
        }
        return table;
    }

    private static List<Object> line(List<Object> start, Function<Norm, List<String>> columns) {
        List<Object> cells = new ArrayList<>(start);
        Stream.of(Norm.values()).map(columns).forEach(cells::addAll);
        return cells;
    }

    private static Map<String, Object> row(Convergence study, int k) {
        Run run = study.runs().get(k);
        return Json.object(
                "scheme", study.scheme(),
                "lame", study.lame(),
                "mesh", run.mesh(),
                "size", StudyReport.size(run.size()),
                "cells", run.cells(),
                "unknowns", run.unknowns(),
                "newton_iterations", run.newtonIterations(),
                "errors", byNorm(run::error),
                "orders", byNorm(norm -> study.observedOrder(k, norm)),
                "fitted_orders", byNorm(study::fittedOrder),
                "paper", byNorm(norm -> run.paper().getOrDefault(norm, Double.NaN)));
    }

    private static Map<String, Double> byNorm(Function<Norm, Double> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        Stream.of(Norm.values()).forEach(norm -> values.put(norm.key(), value.apply(norm)));
        return values;
    }
}
