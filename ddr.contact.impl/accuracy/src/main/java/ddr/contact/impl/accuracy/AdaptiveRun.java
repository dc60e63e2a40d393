package ddr.contact.impl.accuracy;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.accuracy.estimate.MeshSequence;
import ddr.contact.impl.accuracy.estimate.RimEstimate;
import ddr.contact.impl.accuracy.refine.FinerMesh;
import ddr.contact.impl.accuracy.refine.Marking;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Solves one problem on finer and finer meshes. */
final class AdaptiveRun {
    /** The estimate must be below what is asked by this factor, since it can be too low. */
    private static final double SAFETY = 1.25;

    /** The share of its error that the next mesh aims to keep: at least, at most, and beside what is needed. */
    private static final double BOLDEST = 0.3;

    private static final double MILDEST = 0.7;
    private static final double OVERSHOOT = 0.9;
    private static final int MOST_MESHES = 25;

    private final ContactSolver solver;
    private final SolveOptions options;
    private final double asked;
    private final Monitor monitor;
    private final MeshSequence sequence = new MeshSequence();
    private final List<Accuracy.Round> rounds = new ArrayList<>();
    private final long started = System.nanoTime();
    private Map<String, Double> errors = Map.of();

    AdaptiveRun(ContactSolver solver, SolveOptions options, double asked, Monitor monitor) {
        this.solver = solver;
        this.options = options;
        this.asked = asked;
        this.monitor = monitor;
    }

    Solution solve(Problem problem) {
        Level level = note(new Level(solver, problem, options, Optional.empty(), watcher()));
        while (rounds.size() < 2 || SAFETY * estimate() > asked) {
            if (rounds.size() == MOST_MESHES) {
                return shortOf(level, "the estimate does not fall fast enough");
            }
            try {
                level = note(refined(level));
            } catch (OutOfMemoryError e) {
                return shortOf(
                        level, "a finer mesh does not fit in memory. Give Java more, for example with DDR_MEMORY=16g");
            } catch (InputException refusal) {
                return shortOf(
                        level,
                        "a finer mesh was refused. " + refusal.mistakes().get(0).replaceFirst("\\.$", ""));
            }
        }
        return result(level);
    }

    private Level refined(Level level) {
        double share =
                rounds.size() < 2 ? 0.5 : Math.max(BOLDEST, Math.min(MILDEST, OVERSHOOT * asked / SAFETY / estimate()));
        Monitor watcher = watcher();
        watcher.progress("refine", Double.NaN, "");
        FinerMesh finer =
                new Marking(level.base, level.baseIndicator(), solver.order(), level.slab, watcher).refine(share);
        return new Level(
                solver,
                level.base.movedTo(finer.mesh()),
                options,
                Optional.of(new Level.Coarser(level, finer.parents())),
                watcher);
    }

    private Level note(Level level) {
        // The first cuts of a graded mesh can leave the fractures' faces, and so the means, as they were. The rough
        // estimate sees that.
        Map<String, Double> rough = RimEstimate.of(level.solution, solver.order());
        sequence.add(level.solution, Arrays.stream(level.indicator).sum())
                .forEach((name, error) -> rough.merge(name, error, Math::max));
        errors = rough;
        rounds.add(new Accuracy.Round(
                level.indicator.length,
                level.solution.unknowns(),
                estimate(),
                Duration.ofNanos(System.nanoTime() - started)));
        monitor.progress(
                "mesh " + rounds.size() + " solved",
                1,
                level.solution.unknowns() + " unknowns, estimated error " + percent(estimate()));
        return level;
    }

    private Solution shortOf(Level level, String reason) {
        Solution best = result(level);
        String warning = "The estimated error is " + percent(estimate()) + ", and " + percent(asked)
                + " was asked for, but " + reason + ".";
        return best.withWarnings(
                Stream.concat(best.warnings().stream(), Stream.of(warning)).toList());
    }

    private Solution result(Level level) {
        double total =
                Math.max(Double.MIN_NORMAL, Arrays.stream(level.indicator).sum());
        return level.solution.withAccuracy(new Accuracy(
                OptionalDouble.of(asked),
                errors,
                rounds,
                Arrays.stream(level.indicator).mapToObj(error -> error / total).toList()));
    }

    private Monitor watcher() {
        return new LevelMonitor(monitor, "mesh " + (rounds.size() + 1));
    }

    private double estimate() {
        return errors.values().stream().mapToDouble(error -> error).max().orElse(0);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2g %%", 100 * share);
    }
}
