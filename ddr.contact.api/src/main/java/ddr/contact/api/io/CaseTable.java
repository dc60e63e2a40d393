package ddr.contact.api.io;

import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;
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
}
