package ddr.contact.impl.accuracy;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.accuracy.estimate.ErrorIndicator;
import ddr.contact.impl.accuracy.estimate.RockResidual;
import ddr.contact.impl.accuracy.refine.CellErrors;
import ddr.contact.impl.accuracy.refine.FinerMesh;
import ddr.contact.impl.accuracy.refine.Rims;
import ddr.contact.impl.accuracy.refine.Slabs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One mesh of a sequence: a base that is refined further, and the solution on it, with layers along its rims unless the scheme is enriched. */
final class Level {
    final Problem base;
    final Solution solution;
    final ErrorIndicator indicator;
    final int order;

    /** The axis along which the model is a slab in every step. */
    OptionalInt slab = OptionalInt.empty();

    private final FinerMesh layered;

    /** Takes the level before, if any, with its base's cell for each of this one's. */
    Level(ContactSolver plain, Problem base, SolveOptions options, Optional<Coarser> coarser, Monitor monitor) {
        this.base = base;
        BitSet rim = Rims.vertices(base);
        ContactSolver solver = plain.forRefinement(base.mesh(), rim::get);
        order = solver.order();
        boolean enriched = order > plain.order();
        layered = enriched ? FinerMesh.same(base.mesh()) : Rims.layered(base, monitor);
        Problem problem = enriched ? base : base.movedTo(layered.mesh());
        List<Step> steps = new ArrayList<>();
        try (Simulation simulation = solver.open(problem, options.withReconstruction(true), monitor);
                Workers workers = new Workers(options.threads(), monitor)) {
            BitSet onRim = cellsAt(base.mesh(), rim);
            indicator = new ErrorIndicator(
                    problem,
                    new RockResidual(problem, order, enriched, cell -> onRim.get(layered.parents()[cell]), workers));
            Optional<int[]> sources =
                    coarser.map(before -> sources(simulation.outline().split(), before));
            for (double time : problem.times()) {
                sources.ifPresent(from -> simulation.suggest(Arrays.stream(from)
                        .mapToObj(coarser.orElseThrow()
                                .level
                                .solution
                                .steps()
                                .get(steps.size())
                                .faces()::get)
                        .toList()));
                simulation.attempt(time);
                Step step = simulation.step();
                indicator.add(simulation, step);
                simulation.commit();
                slab = steps.isEmpty() || slab.isPresent() ? Slabs.axis(layered.mesh(), step) : slab;
                // The polynomials take five to ten times the memory of all else in a step.
                steps.add(options.reconstruction() ? step : step.toBuilder().build());
            }
            solution = simulation.outline().withSteps(steps);
        } catch (NoSolutionException failure) {
            throw new NoSolutionException(
                    failure.reason(),
                    String.valueOf(failure.getMessage()),
                    failure.partial().withSteps(steps));
        }
    }

    record Coarser(Level level, int[] parents) {}

    /** Returns errors on the cells of the base, from those on the cells that were solved on. */
    CellErrors onBase(CellErrors errors) {
        CellErrors sums = CellErrors.none(base.mesh().cellCount());
        sums.add(1, errors, cell -> layered.parents()[cell]);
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

    private static BitSet cellsAt(Mesh mesh, BitSet vertices) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < mesh.cellVertices().size(cell); k++) {
                if (vertices.get(mesh.cellVertices().get(cell, k))) {
                    cells.set(cell);
                }
            }
        }
        return cells;
    }

    private static List<Integer> sides(SplitMesh split, int index, IntUnaryOperator parent) {
        return IntStream.of(split.plusCell(index), split.minusCell(index))
                .map(parent)
                .sorted()
                .boxed()
                .toList();
    }
}
