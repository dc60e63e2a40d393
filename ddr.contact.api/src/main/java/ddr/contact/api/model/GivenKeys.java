package ddr.contact.api.model;

import org.osgi.annotation.versioning.ProviderType;

/** The keys that one table of a case gives, for a bundle to check that they go together. Messages get their line put before them. */
@ProviderType
public interface GivenKeys {
    /** Tells whether a key is given. The name of an inline table counts if any key in it is. */
    boolean has(String key);

    /** Notes a mistake on the line of a key, or of the table if the key is absent. The message names the cause and the remedy. */
    void refuse(String key, String message);

    /** Notes something that is allowed but may not be meant. */
    void warn(String message);

    /** Refuses a key that is given without another. */
    default void needs(String key, String other) {
        if (has(key) && !has(other)) {
            refuse(key, key + " needs " + other + "; give that too, or remove " + key + ".");
        }
    }

    /** Refuses two keys that are given together, and tells whether they are. */
    default boolean conflict(String first, String second, String remedy) {
        boolean both = has(first) && has(second);
        if (both) {
            refuse(second, first + " and " + second + " are both given; " + remedy);
        }
        return both;
    }
}
