package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Estimates the error of the fractures' means from a sequence of meshes. A mean's error goes with the sum of the indicator, so its
 * change between two meshes, beside the indicator's, tells the factor between them.
 */
public final class MeshSequence {
    private static final List<ToDoubleFunction<FractureSummary>> MEANS = List.of(
            FractureSummary::slip,
            FractureSummary::opening,
            FractureSummary::normalTraction,
            FractureSummary::shearTraction);
    private static final int JUMPS = 2;

    /** A change can be small by chance, so the largest estimate from so many earlier meshes counts. */
    private static final int COMPARED = 2;

    /** An indicator that has hardly fallen is taken to have fallen to this share. */
    private static final double LEAST_FALL = 0.95;

    private final List<Entry> meshes = new ArrayList<>();

    private record Entry(List<Map<String, FractureSummary>> steps, double indicator) {}

    /** Adds the next mesh with the sum of its indicator, and returns the estimate for each fracture; none for the first. */
    public Map<String, Double> add(Solution solution, double indicator) {
        Entry last = new Entry(solution.steps().stream().map(Step::fractures).toList(), indicator);
        List<Entry> earlier = List.copyOf(meshes.subList(Math.max(0, meshes.size() - COMPARED), meshes.size()));
        meshes.add(last);
        double pressure = solution.steps().stream()
                .flatMap(step -> step.faces().stream())
                .mapToDouble(face -> Math.abs(face.fluidPressure()))
                .max()
                .orElse(0);
        double jump = largest(last, MEANS.subList(0, JUMPS));
        double traction = largest(last, MEANS.subList(JUMPS, MEANS.size()));
        Map<String, Double> errors = new LinkedHashMap<>();
        for (Entry before : earlier) {
            double fall = before.indicator > 0 ? Math.min(LEAST_FALL, indicator / before.indicator) : LEAST_FALL;
            for (int step = 0; step < last.steps.size(); step++) {
                Map<String, FractureSummary> coarse = before.steps.get(step);
                last.steps.get(step).forEach((name, fine) -> {
                    for (int k = 0; k < MEANS.size(); k++) {
                        double change = Math.abs(MEANS.get(k).applyAsDouble(fine)
                                - MEANS.get(k).applyAsDouble(coarse.getOrDefault(name, fine)));
                        double scale = k < JUMPS ? jump : traction > 0.01 * pressure ? traction : pressure;
                        errors.merge(name, scale > 0 ? change / scale * fall / (1 - fall) : 0, Math::max);
                    }
                });
            }
        }
        return errors;
    }

    private static double largest(Entry mesh, List<ToDoubleFunction<FractureSummary>> means) {
        return mesh.steps.stream()
                .flatMap(step -> step.values().stream())
                .flatMapToDouble(fracture -> means.stream().mapToDouble(mean -> Math.abs(mean.applyAsDouble(fracture))))
                .max()
                .orElse(0);
    }
}
