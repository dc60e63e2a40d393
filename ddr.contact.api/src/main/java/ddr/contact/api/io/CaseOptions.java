package ddr.contact.api.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What to override in a case file. Start from {@link #NONE}; each {@code with} method returns a changed copy. Immutable. */
public final class CaseOptions {
    /** Reads the case as it is written. */
    public static final CaseOptions NONE = new CaseOptions(null, Map.of(), null, OptionalDouble.empty());

    private final @Nullable Path mesh;
    private final Map<String, Double> parameters;
    private final @Nullable Path results;
    private final OptionalDouble accuracy;

    private CaseOptions(
            @Nullable Path mesh, Map<String, Double> parameters, @Nullable Path results, OptionalDouble accuracy) {
        this.accuracy = accuracy;
        this.mesh = mesh;
        this.results = results;
        this.parameters = parameters;
    }

    /** Returns the mesh file to use instead of the case's own. */
    public Optional<Path> mesh() {
        return Optional.ofNullable(mesh);
    }

    /** Returns new values for entries of the case's {@code [parameters]} table. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** Uses another mesh file. */
    public CaseOptions withMesh(Path file) {
        return new CaseOptions(file, parameters, results, accuracy);
    }

    /** Overrides an entry of the case's {@code [parameters]} table. */
    public CaseOptions withParameter(String name, double value) {
        Map<String, Double> changed = new TreeMap<>(parameters);
        changed.put(name, value);
        return new CaseOptions(mesh, Collections.unmodifiableMap(changed), results, accuracy);
    }

    /** Returns the folder of results for a case: the one given here, or else the case's name with {@code .out}, beside it. */
    public Path results(Path caseFile) {
        String stem = String.valueOf(caseFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return results == null ? caseFile.resolveSibling(stem + ".out") : results;
    }

    /** Sets the folder of results, in which the mesh of a {@code [geometry]} is kept. */
    public CaseOptions withResults(Path folder) {
        return new CaseOptions(mesh, parameters, folder, accuracy);
    }

    /** Returns the accuracy to ask for instead of the case's own. */
    public OptionalDouble accuracy() {
        return accuracy;
    }

    /** Overrides the case's accuracy, on which the mesh of a {@code [geometry]} depends too. */
    public CaseOptions withAccuracy(double share) {
        return new CaseOptions(mesh, parameters, results, OptionalDouble.of(share));
    }
}
