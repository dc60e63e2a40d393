package ddr.contact.impl.flow.keys;

import ddr.contact.api.InputException;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.model.GivenKeys;
import java.util.Arrays;
import java.util.function.Supplier;

/** Puts mistakes on the lines of a case. */
final class Entries {
    private Entries() {}

    static void require(GivenKeys given, String table, String... keys) {
        Arrays.stream(keys)
                .filter(key -> !given.has(key))
                .forEach(key -> given.refuse(key, "This " + table + " lacks " + key + "; give it."));
    }

    /** Does some work, and starts its refusal with the line of a key. */
    static <T> T placed(CaseEntry entry, String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new InputException(refusal.mistakes().stream()
                    .map(mistake -> entry.place(key) + mistake)
                    .toList());
        }
    }
}
