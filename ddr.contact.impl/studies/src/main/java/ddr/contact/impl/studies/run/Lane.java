package ddr.contact.impl.studies.run;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.study.Study;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves one run after another, and keeps the matrix for as long as they allow. It belongs to one thread. */
public final class Lane implements AutoCloseable {
    private final Study study;
    private final SolveOptions options;
    private final Monitor monitor;
    private @Nullable Simulation simulation;

    public Lane(Study study, int threads, Monitor monitor) {
        this.study = study;
        this.monitor = monitor;
        options = study.options().withThreads(threads);
    }

    public RunOutcome run(Map<String, Double> parameters) {
        ResponseLog log = new ResponseLog(study.slip());
        try {
            Problem problem = study.problem(parameters);
            Simulation ready = prepare(problem);
            Solution outline = ready.outline();
            for (double time : problem.times()) {
                log.add(outline, ready.attempt(time));
                ready.commit();
            }
            return log.solved();
        } catch (InputException refusal) {
            return log.refused(refusal);
        } catch (NoSolutionException failure) {
            return log.failed(failure);
        }
    }

    /** Describes the run that was solved last. */
    public Solution outline() {
        return Objects.requireNonNull(simulation).outline();
    }

    @Override
    public void close() {
        if (simulation != null) {
            simulation.close();
            simulation = null;
        }
    }

    private Simulation prepare(Problem problem) {
        if (simulation != null) {
            try {
                simulation.restart(problem);
                return simulation;
            } catch (InputException otherMatrix) {
                close();
            }
        }
        simulation = study.solver().open(problem, options, monitor);
        return simulation;
    }
}
