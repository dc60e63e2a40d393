package ddr.contact.shell.commands;

import ddr.contact.api.io.Case;
import ddr.contact.api.io.ResultStream;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.AccuracyControl;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.shell.cli.Invocation;
import ddr.contact.shell.cli.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Solves a case and writes each step as it comes, so that memory stays flat and no solved step is lost. */
record StreamedRun(Invocation call, Case source, SolveOptions options, ResultWriter writer, Path folder) {
    Attempt solve(ContactSolver solver, boolean resume) throws IOException {
        Simulation opened;
        try {
            opened = solver.open(source.problem(), options, call.monitor());
        } catch (NoSolutionException unsupported) {
            writer.write(unsupported.partial(), source, options, folder, call.monitor());
            return new Attempt(unsupported.partial(), Optional.of(unsupported));
        }
        try (Simulation simulation = opened;
                ResultStream results =
                        writer.open(simulation.outline(), source, options, folder, resume, call.monitor())) {
            boolean finished = false;
            try {
                Attempt attempt = follow(simulation, results, solver.order());
                finished = true;
                return attempt;
            } finally {
                if (!finished && !results.steps().isEmpty()) {
                    call.inform(Numbers.count(results.steps().size(), "solved step") + " kept in "
                            + folder.resolve("unfinished") + "; add --resume to go on.");
                }
            }
        }
    }

    private Attempt follow(Simulation simulation, ResultStream results, int order) throws IOException {
        List<Double> times = source.problem().times();
        List<Step> earlier = results.steps();
        Optional<NoSolutionException> failure = Optional.empty();
        try {
            if (!earlier.isEmpty() && earlier.size() < times.size()) {
                simulation.restore(earlier.get(earlier.size() - 1), Pressures.NONE);
            }
            for (double time : times.subList(earlier.size(), times.size())) {
                simulation.attempt(time);
                simulation.commit();
                append(simulation, results);
            }
        } catch (NoSolutionException e) {
            failure = Optional.of(e);
        }
        Solution solved = failure.map(NoSolutionException::partial)
                .orElseGet(simulation::outline)
                .withSteps(results.steps());
        Solution outline = call.services(AccuracyControl.class).stream()
                .findFirst()
                .filter(control ->
                        !solved.steps().isEmpty() && !solved.fractures().isEmpty())
                .map(control -> solved.withAccuracy(control.assess(solved, order)))
                .orElse(solved);
        // The matrix would crowd the writing of the report.
        simulation.close();
        try {
            Solution solution = results.finish(outline);
            return new Attempt(
                    solution,
                    failure.map(e -> new NoSolutionException(e.reason(), String.valueOf(e.getMessage()), solution)));
        } catch (IOException e) {
            call.println(SolutionText.of(outline));
            throw e;
        }
    }

    private void append(Simulation simulation, ResultStream results) throws IOException {
        Step step = simulation.step();
        try {
            results.append(step, simulation.outline().warnings());
        } catch (IOException e) {
            // These tables are all that will be left of the step.
            call.println(SolutionText.ofLastStep(simulation.outline().withSteps(List.of(step))));
            throw e;
        }
    }
}
