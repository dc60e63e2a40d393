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

    /** Whatever the changes say, the error is taken to be this share of the indicator. */
    private static final double LEAST = 0.4;

    /** On the first mesh there is no change, and the error is taken to be this many times that. */
    private static final double AT_FIRST = 2;

    private final Kind kind;
    private final List<Entry> meshes = new ArrayList<>();

    private record Entry(List<Map<String, FractureSummary>> steps, double indicator) {}

    public MeshSequence(Kind kind) {
        this.kind = kind;
    }

    /** Adds the next mesh with the sum of its indicator, and returns the estimate for each fracture, relative to a scale. */
    public Map<String, Double> add(Solution solution, double indicator, double scale) {
        Entry last = new Entry(solution.steps().stream().map(Step::fractures).toList(), indicator);
        Map<String, Double> errors = least(last);
        for (Entry before : meshes.subList(Math.max(0, meshes.size() - COMPARED), meshes.size())) {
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
    private Map<String, Double> least(Entry mesh) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        mesh.steps.forEach(step -> step.forEach((name, means) -> sizes.merge(name, kind.size(means), Math::max)));
        double sum = sizes.values().stream().mapToDouble(size -> size).sum();
        double error = mesh.indicator * LEAST * (meshes.isEmpty() ? AT_FIRST : 1);
        sizes.replaceAll((name, size) -> error * (sum > 0 ? size / sum : 1));
        return sizes;
    }
}
