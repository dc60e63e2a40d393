package ddr.contact.api.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How far the mesh leaves the fractures' means from the truth. Errors are relative: those of slip and opening to the largest mean slip or
 * opening of any fracture and step, and those of tractions to the largest mean traction or fluid pressure.
 *
 * @param asked what the mesh was refined for. If it was not, the estimates are rough and of slip and opening alone.
 * @param fractures the largest estimated error of each fracture's means, over all steps
 * @param meshes those that were solved on, in order; none if the mesh was not refined
 * @param indicator the share of each cell in that error; empty if the mesh was not refined
 */
public record Accuracy(
        OptionalDouble asked, Map<String, Double> fractures, List<Round> meshes, List<Double> indicator) {
    /** Copies the collections. */
    public Accuracy {
        fractures = Collections.unmodifiableMap(new LinkedHashMap<>(fractures));
        meshes = List.copyOf(meshes);
        indicator = List.copyOf(indicator);
    }

    /** One mesh, with the time from the start until it was solved. */
    public record Round(int cells, long unknowns, double estimated, Duration time) {}

    /** Returns the largest estimated error of any fracture. */
    public double estimated() {
        return fractures.values().stream().mapToDouble(error -> error).max().orElse(0);
    }
}
