package ddr.contact.impl.accuracy;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.accuracy.estimate.ErrorIndicator;
import ddr.contact.impl.accuracy.estimate.Influence;
import ddr.contact.impl.accuracy.refine.FinerMesh;
import ddr.contact.impl.accuracy.refine.Rims;
import ddr.contact.impl.accuracy.refine.Slabs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One mesh of a sequence: a base that is refined further, and the solution on it with layers along its rims. */
final class Level {
    /** The indicator is taken in this many steps at most. */
    private static final int MOST_STEPS = 12;

    final Problem base;
    final Solution solution;

    /** The share of each cell that was solved on in the error of the fractures' means, up to a factor. */
    final double[] indicator;

    /** The axis along which the model is a slab in every step. */
    OptionalInt slab = OptionalInt.empty();

    private final FinerMesh layered;

    /** Takes the level before, if any, with its base's cell for each of this one's. */
    Level(ContactSolver solver, Problem base, SolveOptions options, Optional<Coarser> coarser, Monitor monitor) {
        this.base = base;
        layered = Rims.layered(base, monitor);
        Problem problem = base.movedTo(layered.mesh());
        indicator = new double[layered.mesh().cellCount()];
        List<Step> steps = new ArrayList<>();
        try (Simulation simulation = solver.open(problem, options.withReconstruction(true), monitor);
                Workers workers = new Workers(options.threads(), monitor)) {
            Solution outline = simulation.outline();
            Optional<int[]> sources = coarser.map(before -> sources(outline.split(), before));
            int count = problem.times().size();
            for (int k = 0; k < count; k++) {
                int index = k;
                sources.ifPresent(from -> simulation.suggest(Arrays.stream(from)
                        .mapToObj(coarser.orElseThrow()
                                .level
                                .solution
                                .steps()
                                .get(index)
                                .faces()::get)
                        .toList()));
                simulation.attempt(problem.times().get(k));
                simulation.commit();
                Step step = simulation.step();
                slab = k == 0 || slab.isPresent() ? Slabs.axis(layered.mesh(), step) : slab;
                if ((k + 1L) * MOST_STEPS / count > (long) k * MOST_STEPS / count) {
                    ErrorIndicator.add(problem, outline.split(), step, indicator, workers);
                }
                // The polynomials take five times the memory of all else in a step.
                steps.add(options.reconstruction() ? step : step.toBuilder().build());
            }
            solution = simulation.outline().withSteps(steps);
        } catch (NoSolutionException failure) {
            throw new NoSolutionException(
                    failure.reason(),
                    String.valueOf(failure.getMessage()),
                    failure.partial().withSteps(steps));
        }
        weigh(solver.order());
    }

    /** Turns the errors of energy into shares in the error of the fractures' means. */
    private void weigh(int order) {
        SplitMesh split = solution.split();
        Set<List<Integer>> moving = solution.steps().stream()
                .flatMap(step -> IntStream.range(0, split.fractureFaceCount())
                        .filter(index -> step.faces().get(index).state() != ContactState.CLOSED_STICK)
                        .boxed())
                .distinct()
                .map(index -> sides(split, index, cell -> layered.parents()[cell]))
                .collect(Collectors.toSet());
        Mesh mesh = base.mesh();
        Influence influence = new Influence(
                base,
                face -> base.fractureOf(face) >= 0
                        && moving.contains(IntStream.of(mesh.faceCell(face, 0), mesh.faceCell(face, 1))
                                .sorted()
                                .boxed()
                                .toList()),
                slab);
        double[] factors = baseIndicator();
        Arrays.setAll(
                factors, cell -> factors[cell] > 0 ? influence.weigh(cell, factors[cell], order) / factors[cell] : 0);
        Arrays.setAll(indicator, cell -> indicator[cell] * factors[layered.parents()[cell]]);
    }

    record Coarser(Level level, int[] parents) {}

    /** Returns the indicator on the cells of the base. */
    double[] baseIndicator() {
        double[] sums = new double[base.mesh().cellCount()];
        IntStream.range(0, indicator.length).forEach(cell -> sums[layered.parents()[cell]] += indicator[cell]);
        return sums;
    }

    /** Finds for each fracture face the nearest of the level before, among those between the same two cells of its base. */
    private int[] sources(SplitMesh fine, Coarser before) {
        SplitMesh coarse = before.level.solution.split();
        int[] old = before.level.layered.parents();
        Map<List<Integer>, List<Integer>> between = IntStream.range(0, coarse.fractureFaceCount())
                .boxed()
                .collect(Collectors.groupingBy(index -> sides(coarse, index, cell -> old[cell])));
        return IntStream.range(0, fine.fractureFaceCount())
                .map(index -> {
                    Vector3 centre = fine.mesh().faceCentre(fine.fractureFace(index));
                    return Collections.min(
                            between.getOrDefault(
                                    sides(fine, index, cell -> before.parents[layered.parents()[cell]]), List.of(0)),
                            Comparator.comparingDouble(other -> coarse.mesh()
                                    .faceCentre(coarse.fractureFace(other))
                                    .minus(centre)
                                    .norm()));
                })
                .toArray();
    }

    private static List<Integer> sides(SplitMesh split, int index, IntUnaryOperator parent) {
        return IntStream.of(split.plusCell(index), split.minusCell(index))
                .map(parent)
                .sorted()
                .boxed()
                .toList();
    }
}
