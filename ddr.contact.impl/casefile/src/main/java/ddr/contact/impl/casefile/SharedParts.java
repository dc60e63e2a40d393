package ddr.contact.impl.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The costly parts of one reading of a case, by all that they depend on, for a reading with other parameters to share. */
final class SharedParts {
    private final Map<List<Object>, Object> parts = new ConcurrentHashMap<>();
    private volatile Map<List<Object>, Object> earlier = Map.of();

    /** Returns a record that starts empty, and draws on this one. */
    SharedParts next() {
        SharedParts next = new SharedParts();
        next.earlier = parts;
        return next;
    }

    /** Lets go of what this reading has not needed. */
    SharedParts finished() {
        earlier = Map.of();
        return this;
    }

    <T> Optional<T> find(Class<T> type, List<Object> key, Supplier<Optional<T>> maker) {
        Optional<T> part = Optional.ofNullable(parts.getOrDefault(key, earlier.get(key)))
                .map(type::cast)
                .or(maker);
        part.ifPresent(value -> parts.put(key, value));
        return part;
    }

    <T> T get(Class<T> type, List<Object> key, Supplier<T> maker) {
        return find(type, key, () -> Optional.of(maker.get())).orElseThrow();
    }
}
