package ddr.contact.impl.verification;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The errors of one scheme in one experiment on a sequence of meshes. Orders refer to the cube root of the number of cells. */
public record Convergence(Experiment experiment, String scheme, double lame, List<Run> runs) {
    /** Solves on each mesh. */
    public static Convergence study(
            Experiment experiment,
            double lame,
            List<Cube> cubes,
            ContactSolver solver,
            SolveOptions options,
            Monitor monitor) {
        ExactSolution exact = experiment.solution(lame);
        List<Run> runs = new ArrayList<>();
        for (Cube cube : cubes) {
            Solution solution = solver.solve(exact.problem(cube), options.withReconstruction(true), monitor);
            monitor.progress("errors", Double.NaN, "");
            try (Workers workers = new Workers(options.threads(), monitor)) {
                runs.add(new Run(
                        cube.name(),
                        cube.size(),
                        cube.mesh().cellCount(),
                        solution.unknowns(),
                        solution.lastStep().newtonIterations(),
                        ErrorNorms.of(exact, solution, workers),
                        PaperErrors.of(experiment, lame, solver.scheme(), cube)));
            }
        }
        return new Convergence(experiment, solver.scheme(), lame, List.copyOf(runs));
    }

    /** Returns the order between a run and the one before it: NaN for the first, or if both have as many cells. */
    public double observedOrder(int run, Norm norm) {
        return order(runs.subList(Math.max(0, run - 1), run + 1), norm);
    }

    /** Returns the order of a least-squares fit to all runs, or NaN. */
    public double fittedOrder(Norm norm) {
        return order(runs, norm);
    }

    private static double order(List<Run> runs, Norm norm) {
        SimpleRegression fit = new SimpleRegression();
        runs.forEach(run -> fit.addData(Math.log(run.cells()) / 3, -Math.log(run.error(norm))));
        return fit.getSlope();
    }

    /**
     * One solve.
     *
     * @param mesh the name of the {@link Cube}
     * @param paper the errors that the paper gives for the same mesh, if any
     */
    public record Run(
            String mesh,
            double size,
            int cells,
            long unknowns,
            int newtonIterations,
            Map<Norm, Double> errors,
            Map<Norm, Double> paper) {
        /** Returns one error. */
        public double error(Norm norm) {
            return errors.getOrDefault(norm, Double.NaN);
        }
    }
}
