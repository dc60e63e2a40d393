package ddr.contact.api.io;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.model.Key;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What one table of a case gives for the keys of {@link CaseTable}s. Immutable. */
@ProviderType
public interface CaseEntry {
    /** Returns the value of a key, as the type that its {@link Key.Kind} names. */
    <T> Optional<T> get(String key, Class<T> type);

    /** Returns the groups of a key of the kind {@link Key.Kind#SURFACES}; none if it is absent. */
    List<Group> surfaces(String key);

    /** Returns the file and the line of a key, or else of the table, as a message should start with them. */
    String place(String key);
}
