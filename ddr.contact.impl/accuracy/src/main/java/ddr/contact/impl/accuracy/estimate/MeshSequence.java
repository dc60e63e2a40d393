package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates the error of one kind of means from a sequence of meshes. A mean's error goes with the sum of the indicator, so its
 * change between two meshes, beside the indicator's, tells the factor between them.
 */
public final class MeshSequence {
    /** A change can be small by chance, so the largest estimate from so many earlier meshes counts. */
    private static final int COMPARED = 2;

    /** An indicator that has hardly fallen is taken to have fallen to this share. */
    private static final double LEAST_FALL = 0.8;

    /** Whatever the changes say, the error is taken to be this share of the indicator; more if that has fallen less, as they then say little. */
    private static final double LEAST = 0.4;

    private final Kind kind;
    private final List<Entry> meshes = new ArrayList<>();

    private record Entry(List<Map<String, FractureSummary>> steps, double indicator) {}

    public MeshSequence(Kind kind) {
        this.kind = kind;
    }

    /** Adds the next mesh with the sum of its indicator, and returns the estimate for each fracture, relative to a scale. */
    public Map<String, Double> add(Solution solution, double indicator, double scale) {
        Entry last = new Entry(solution.steps().stream().map(Step::fractures).toList(), indicator);
        List<Entry> earlier = meshes.subList(Math.max(0, meshes.size() - COMPARED), meshes.size());
        double highest = earlier.stream().mapToDouble(Entry::indicator).reduce(indicator, Math::max);
        Map<String, Double> errors = shared(last, highest > 0 ? indicator * Math.max(LEAST, indicator / highest) : 0);
        for (Entry before : earlier) {
            double fall = before.indicator > 0 ? Math.min(LEAST_FALL, indicator / before.indicator) : LEAST_FALL;
            for (int step = 0; scale > 0 && step < last.steps.size(); step++) {
                Map<String, FractureSummary> coarse = before.steps.get(step);
                last.steps
                        .get(step)
                        .forEach((name, fine) -> errors.merge(
                                name,
                                kind.change(coarse.getOrDefault(name, fine), fine) / scale * fall / (1 - fall),
                                Math::max));
            }
        }
        meshes.add(last);
        return errors;
    }

    /** The indicator is that of the sum over all fractures, so they share it, by the sizes of their means. */
    private Map<String, Double> shared(Entry mesh, double error) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        mesh.steps.forEach(step -> step.forEach((name, means) -> sizes.merge(name, kind.size(means), Math::max)));
        double sum = sizes.values().stream().mapToDouble(size -> size).sum();
        sizes.replaceAll((name, size) -> error * (sum > 0 ? size / sum : 1));
        return sizes;
    }
}
