package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.api.model.Problem;
import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Adds a table to case files, or keys to one of theirs. Register it as a service; the case reader then checks the keys as it does
 * its own, and {@link Case#entries} returns their values.
 */
@ConsumerType
public interface CaseTable {
    /** Returns the table's name: a new one in lower case, or {@code material}, {@code fracture} or {@code boundary}. */
    String name();

    /** Returns the keys. */
    List<Key> keys();

    /** Tells whether a case may have several of a new table. */
    default boolean repeats() {
        return false;
    }

    /** Refuses keys that are missing or do not go together. */
    default void check(GivenKeys given) {}

    /** Returns the points, joined by straight lines, at which one of these tables needs fine cells in a {@code [geometry]}. */
    default List<Vector3> focus(CaseEntry entry) {
        return List.of();
    }

    /**
     * Returns a problem with what the case's tables add to it. It is called for a case without mistakes.
     *
     * @param entries gives the tables of any name, as {@link Case#entries} will
     * @throws InputException whose messages start with a {@link CaseEntry#place}
     */
    default Problem extend(Problem problem, Function<String, List<CaseEntry>> entries) {
        return problem;
    }
}
