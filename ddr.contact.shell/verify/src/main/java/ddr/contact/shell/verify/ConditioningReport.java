package ddr.contact.shell.verify;

import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.verification.Conditioning;
import ddr.contact.impl.verification.Conditioning.Spectrum;
import ddr.contact.impl.verification.Cube;
import ddr.contact.shell.cli.CommandFailure;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Condition numbers against Poisson's ratio, for each scheme and mesh. */
record ConditioningReport(List<Conditioning> studies) implements StudyReport {
    static ConditioningReport run(Request request) {
        Invocation call = request.call();
        int threads = call.solveOptions(SolveOptions.DEFAULT).threads();
        List<Discretisation> schemes =
                request.solvers().stream().map(solver -> schemeOf(solver, call)).toList();
        List<Cube> cubes = request.cubes();
        LinearSolver linear = call.service(LinearSolver.class);
        List<Conditioning> studies = new ArrayList<>();
        try (Workers workers = new Workers(threads, call.monitor())) {
            for (Discretisation scheme : schemes) {
                for (Cube cube : cubes) {
                    call.monitor()
                            .progress(
                                    "solve",
                                    (double) studies.size() / (schemes.size() * cubes.size()),
                                    scheme.scheme());
                    studies.add(Conditioning.study(cube, scheme, linear, workers));
                }
            }
        }
        return new ConditioningReport(studies);
    }

    @Override
    public String text() {
        return studies.stream()
                .map(study -> label(study) + ", " + study.unknowns()
                        + " unknowns: eigenvalues of the stiffness matrix\n\n" + table(study))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public List<Map<String, Object>> rows() {
        return studies.stream()
                .flatMap(study -> IntStream.range(0, study.spectra().size()).mapToObj(k -> row(study, k)))
                .toList();
    }

    @Override
    public LogLogPlot plot() {
        LogLogPlot plot = new LogLogPlot(
                "conditioning of the stiffness matrix", "1 / (0.5 - Poisson's ratio)", "condition number");
        for (Conditioning study : studies) {
            plot.add(
                    label(study),
                    study.spectra(),
                    spectrum -> 1 / (0.5 - spectrum.poisson()),
                    Spectrum::conditionNumber);
        }
        return plot;
    }

    private static Discretisation schemeOf(ContactSolver solver, Invocation call) {
        return call.services(Discretisation.class).stream()
                .filter(scheme -> scheme.scheme().equals(solver.scheme()))
                .findFirst()
                .orElseThrow(() ->
                        new CommandFailure("The scheme " + solver.scheme() + " has gone. Bring it back with load."));
    }

    private static String label(Conditioning study) {
        return study.scheme() + ", " + study.mesh() + " " + Numbers.brief(study.size(), 3);
    }

    private static Table table(Conditioning study) {
        Table table = new Table("Poisson's ratio", "smallest", "largest", "condition number", "growth");
        for (int k = 0; k < study.spectra().size(); k++) {
            Spectrum spectrum = study.spectra().get(k);
            table.row(
                    Numbers.fixed(spectrum.poisson(), 5),
                    Numbers.scientific(spectrum.smallest()),
                    Numbers.scientific(spectrum.largest()),
                    Numbers.scientific(spectrum.conditionNumber()),
                    StudyReport.order(study.growth(k)));
        }
        return table;
    }

    private static Map<String, Object> row(Conditioning study, int k) {
        Spectrum spectrum = study.spectra().get(k);
        return Json.object(
                "scheme", study.scheme(),
                "mesh", study.mesh(),
                "size", StudyReport.size(study.size()),
                "cells", study.cells(),
                "unknowns", study.unknowns(),
                "poisson", spectrum.poisson(),
                "smallest_eigenvalue", spectrum.smallest(),
                "largest_eigenvalue", spectrum.largest(),
                "condition_number", spectrum.conditionNumber(),
                "growth", study.growth(k));
    }
}
