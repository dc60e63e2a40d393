package ddr.contact.shell.verify;

import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.verification.Network;
import ddr.contact.impl.verification.Network.Mean;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The five fracture means of section 6.4, for each scheme and mesh. */
record NetworkReport(List<Network> runs) implements StudyReport {
    static NetworkReport run(Request request) {
        SolveOptions options = request.call().solveOptions(SolveOptions.DEFAULT.withTolerance(Network.TOLERANCE));
        List<ContactSolver> solvers = request.solvers();
        List<String> files = request.meshFiles();
        List<Problem> problems =
                files.stream().map(request::load).map(Network::problem).toList();
        List<Network> runs = new ArrayList<>();
        for (ContactSolver solver : solvers) {
            for (int k = 0; k < files.size(); k++) {
                runs.add(Network.solve(
                        files.get(k),
                        problems.get(k),
                        solver,
                        options,
                        request.call().monitor()));
            }
        }
        return new NetworkReport(runs);
    }

    @Override
    public String text() {
        List<String> headings = line(
                List.of("scheme", "cells", "unknowns", "Newton"),
                mean -> mean.key().replace('_', ' '));
        Table table = new Table(headings.toArray(String[]::new));
        table.row(line(List.of("paper", "-", "-", "-"), mean -> Numbers.scientific(mean.paper())));
        for (Network run : runs) {
            table.row(line(
                    List.of(run.scheme(), run.cells(), run.unknowns(), run.newtonIterations()),
                    mean -> Numbers.scientific(run.mean(mean))));
            table.row(line(
                    List.of("  difference", "-", "-", "-"),
                    mean -> Numbers.fixed(100 * run.difference(mean), 2) + "%"));
        }
        return "network: means over the fractures, and the paper's on the finest mesh that it plots\n\n" + table;
    }

    @Override
    public List<Map<String, Object>> rows() {
        return runs.stream()
                .map(run -> Json.object(
                        "scheme", run.scheme(),
                        "mesh", run.mesh(),
                        "cells", run.cells(),
                        "unknowns", run.unknowns(),
                        "newton_iterations", run.newtonIterations(),
                        "residual", run.residual(),
                        "means", byMean(run::mean),
                        "paper", byMean(Mean::paper)))
                .toList();
    }

    @Override
    public LogLogPlot plot() {
        LogLogPlot plot = new LogLogPlot("fracture network", "unknowns", "relative difference from the paper's finest");
        runs.stream()
                .collect(Collectors.groupingBy(Network::scheme, LinkedHashMap::new, Collectors.toList()))
                .forEach((scheme, own) -> {
                    for (Mean mean : List.of(Mean.F1_OPENING, Mean.F2_NORMAL_TRACTION, Mean.F4_NORMAL_TRACTION)) {
                        String name = scheme + ", " + mean.key().replace('_', ' ');
                        plot.add(name, own, Network::unknowns, run -> Math.abs(run.difference(mean)));
                    }
                });
        return plot;
    }

    private static List<String> line(List<Object> start, Function<Mean, String> column) {
        return Stream.concat(
                        start.stream().map(Object::toString),
                        Stream.of(Mean.values()).map(column))
                .toList();
    }

    private static Map<String, Double> byMean(Function<Mean, Double> value) {
        Map<String, Double> values = new LinkedHashMap<>();
        Stream.of(Mean.values()).forEach(mean -> values.put(mean.key(), value.apply(mean)));
        return values;
    }
}
