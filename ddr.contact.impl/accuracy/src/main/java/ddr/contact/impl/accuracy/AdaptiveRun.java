package ddr.contact.impl.accuracy;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.accuracy.estimate.Kind;
import ddr.contact.impl.accuracy.estimate.MeshSequence;
import ddr.contact.impl.accuracy.refine.CellErrors;
import ddr.contact.impl.accuracy.refine.FinerMesh;
import ddr.contact.impl.accuracy.refine.Marking;
import ddr.contact.impl.accuracy.refine.Rims;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves one problem on finer and finer meshes. */
final class AdaptiveRun {
    /** The estimate must be below what is asked by this factor, since it can be too low. */
    private static final double SAFETY = 1.5;

    /** The share of its error that the next mesh aims to keep: at least, at most, and beside what is needed. */
    private static final double BOLDEST = 0.15;

    private static final double MILDEST = 0.5;
    private static final double OVERSHOOT = 0.9;
    private static final int MOST_MESHES = 25;

    private final ContactSolver solver;
    private final SolveOptions options;
    private final double asked;
    private final Monitor monitor;
    private final List<MeshSequence> sequences =
            Stream.of(Kind.values()).map(MeshSequence::new).toList();
    private final List<Accuracy.Round> rounds = new ArrayList<>();
    private final long started = System.nanoTime();
    private Map<String, Double> errors = Map.of();

    /** The share of each cell of the last mesh in the estimates of both kinds. */
    private CellErrors shares = CellErrors.none(0);

    AdaptiveRun(ContactSolver solver, SolveOptions options, double asked, Monitor monitor) {
        this.solver = solver;
        this.options = options;
        this.asked = asked;
        this.monitor = monitor;
    }

    Solution solve(Problem problem) {
        Problem first = solver.forRefinement(problem.mesh(), vertex -> false).order() > solver.order()
                ? problem.movedTo(Rims.withoutChords(problem, watcher()).mesh())
                : problem;
        Level level = note(new Level(solver, first, options, Optional.empty(), watcher()));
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
        double share = Math.max(BOLDEST, Math.min(MILDEST, OVERSHOOT * asked / SAFETY / estimate()));
        Monitor watcher = watcher();
        watcher.progress("refine", Double.NaN, "");
        FinerMesh finer = new Marking(level.base, level.onBase(shares), level.order, level.slab, watcher).refine(share);
        return new Level(
                solver,
                level.base.movedTo(finer.mesh()),
                options,
                Optional.of(new Level.Coarser(level, finer.parents())),
                watcher);
    }

    private Level note(Level level) {
        errors = new LinkedHashMap<>();
        shares = CellErrors.none(level.solution.split().mesh().cellCount());
        for (Kind kind : Kind.values()) {
            CellErrors indicator = level.indicator.of(kind);
            double sum = indicator.total();
            Map<String, Double> ofKind =
                    sequences.get(kind.ordinal()).add(level.solution, sum, level.indicator.scale(kind));
            ofKind.forEach((name, error) -> errors.merge(name, Math.min(1, error), Math::max));
            shares.add(sum > 0 ? Collections.max(ofKind.values()) / sum : 0, indicator, cell -> cell);
        }
        rounds.add(new Accuracy.Round(
                shares.inRock().length,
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
        double total = Math.max(Double.MIN_NORMAL, shares.total());
        return level.solution.withAccuracy(new Accuracy(
                OptionalDouble.of(asked),
                errors,
                rounds,
                IntStream.range(0, shares.inRock().length)
                        .mapToObj(cell -> shares.of(cell) / total)
                        .toList()));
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
