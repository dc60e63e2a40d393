package ddr.contact.api.io;

import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A case file, read together with its mesh. Immutable. */
@ProviderType
public interface Case {
    /** Returns the case file. */
    Path file();

    /** Returns the file's decoded text. */
    String text();

    /** Returns the mesh file that was read. */
    Path meshFile();

    /** Returns the values of the case's parameters, overrides included. */
    Map<String, Double> parameters();

    /** Returns the problem. */
    Problem problem();

    /** Returns the scheme that the case asks for. */
    Optional<String> scheme();

    /** Returns the case's solver settings. */
    SolveOptions options();

    /**
     * Returns the tables of this name that a {@link CaseTable} declares, in the order of the file. Those of {@code material},
     * {@code fracture} and {@code boundary} match the problem's, one for one.
     */
    default List<CaseEntry> entries(String table) {
        return List.of();
    }

    /** Returns the error that the case asks an {@code AccuracyControl} to stay below. */
    default OptionalDouble accuracy() {
        return OptionalDouble.empty();
    }

    /** Tells whether the case says that it is in metres, seconds and pascals. */
    default boolean isInSiUnits() {
        return false;
    }

    /** Returns the case's data, by name. */
    default Map<String, DataField> data() {
        return Map.of();
    }

    /** Returns what reading warned of, such as repairs to the geometry. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns the time taken to read the case and its mesh. */
    Duration readTime();
}
