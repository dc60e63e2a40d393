package ddr.contact.impl.casefile.toml;

import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A table whose keys have been checked. A key that is misspelt or unreadable counts as present, so that it is reported only once. */
public final class CheckedTable {
    private final Value self;
    private final Keys keys;
    private final Map<String, List<Value>> values = new HashMap<>();
    private final Set<String> spoilt = new HashSet<>();

    /** The keys that one kind of table may have. */
    public interface Keys {
        /** Returns the keys, in lower case. */
        List<String> names();

        /** Returns the key that was probably meant by an unknown one. */
        Optional<String> meantBy(String unknown);

        /** Returns the message for an unknown key. */
        String complaint(String unknown);
    }

    /** Notes the keys of a table that are unknown. Letter case is free. */
    public CheckedTable(Value table, Keys keys) {
        self = table;
        this.keys = keys;
        for (Value entry : table.entries()) {
            recognise(entry)
                    .ifPresent(key -> values.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(entry.named(key)));
        }
        for (Value entry : table.unreadableEntries()) {
            String key = Words.fold(entry.key());
            spoilt.add(keys.names().contains(key) ? key : keys.meantBy(key).orElse(key));
        }
    }

    /** Returns the table as a value, whose line is that of its header. */
    public Value self() {
        return self;
    }

    /** Tells whether the user gave the key, or tried to. */
    public boolean has(String key) {
        return values.containsKey(key) || spoilt.contains(key);
    }

    /** Tells whether an attempt to give the key has been reported as a mistake. */
    public boolean isSpoilt(String key) {
        return spoilt.contains(key);
    }

    /** Returns the value of a key. */
    public Optional<Value> get(String key) {
        List<Value> given = values.getOrDefault(key, List.of());
        if (given.size() > 1) {
            given.get(1)
                    .mistake(key + " is given on line " + given.get(0).line()
                            + " too, in another letter case; keep one.");
        }
        return given.stream().findFirst();
    }

    /** Returns the value of a key, and notes the given message if the key is absent. */
    public Optional<Value> require(String key, String complaint) {
        if (!has(key)) {
            self.mistake(complaint);
        }
        return get(key);
    }

    /** Notes a mistake, and returns true, if both keys are there. */
    public boolean conflict(String first, String second, String remedy) {
        Optional<Value> one = get(first);
        Optional<Value> other = get(second);
        if (one.isEmpty() || other.isEmpty()) {
            return false;
        }
        self.mistakes()
                .add(
                        Math.max(one.get().line(), other.get().line()),
                        first + " and " + second + " are both given; " + remedy);
        return true;
    }

    /** Returns the tables under a key, whether written as [key] or [[key]], in the order of the file. */
    public List<Value> tables(String key) {
        List<Value> tables = new ArrayList<>();
        for (Value given : values.getOrDefault(key, List.of())) {
            if (given.items().stream().allMatch(Value::isTable)) {
                tables.addAll(given.items());
            } else {
                given.refuse("a table, under its own header");
                spoilt.add(key);
            }
        }
        tables.sort(Comparator.comparingInt(Value::line));
        return tables;
    }

    /** Returns the table under a key that may have only one. */
    public Optional<Value> table(String key) {
        List<Value> tables = tables(key);
        if (tables.size() > 1) {
            tables.get(1)
                    .mistake("There is a [" + key + "] on line " + tables.get(0).line() + " already; merge the two.");
        }
        return tables.stream().findFirst();
    }

    private Optional<String> recognise(Value entry) {
        String key = Words.fold(entry.key());
        if (keys.names().contains(key)) {
            return Optional.of(key);
        }
        if (!entry.mistakes().isFull()) {
            entry.mistake(keys.complaint(entry.key()));
            keys.meantBy(key).ifPresent(spoilt::add);
        }
        return Optional.empty();
    }
}
