package ddr.contact.impl.casefile;

import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one table gives for keys that bundles have declared. A faulty value is noted and left out, so that checking can go on. */
final class DeclaredValues implements GivenKeys {
    private final CheckedTable table;
    private final Map<String, CheckedTable> inline = new HashMap<>();
    private final Map<String, Value> given = new HashMap<>();
    private final Map<String, Object> values = new HashMap<>();
    private final List<String> surfaceKeys = new ArrayList<>();
    private final Fields fields;

    DeclaredValues(CheckedTable table, List<Key> keys, Fields fields, Parameters parameters) {
        this.table = table;
        this.fields = fields;
        for (Key key : keys) {
            find(key.name(), keys).ifPresent(value -> {
                given.put(key.name(), value);
                read(key, value, parameters).ifPresent(read -> values.put(key.name(), read));
            });
        }
    }

    Map<String, Object> values() {
        return values;
    }

    /** Returns the values with their groups found on the mesh. */
    CaseEntry placed(GroupFinder surfaces, Mesh mesh) {
        fields.fit(mesh);
        Map<String, List<Group>> groups = new HashMap<>();
        surfaceKeys.forEach(key -> surfaces.find(valueOf(key)).ifPresent(found -> groups.put(key, found)));
        return entry(groups);
    }

    /** Returns the values, with the groups as far as they are known. */
    CaseEntry entry(Map<String, List<Group>> groups) {
        Map<String, String> places = new HashMap<>();
        given.forEach((key, value) -> places.put(key, value.mistakes().place(value.line())));
        return new ReadEntry(
                Map.copyOf(values),
                Map.copyOf(groups),
                Map.copyOf(places),
                table.self().mistakes().place(table.self().line()));
    }

    @Override
    public boolean has(String key) {
        String[] parts = key.split("\\.");
        CheckedTable inner = inline.get(parts[0]);
        return (parts.length == 1 || inner == null) ? table.has(parts[0]) : inner.has(parts[1]);
    }

    @Override
    public void refuse(String key, String message) {
        valueOf(key).mistake(message);
    }

    @Override
    public void warn(String message) {
        table.self().mistakes().warn(table.self().line(), message);
    }

    Value valueOf(String key) {
        return Optional.ofNullable(given.get(key))
                .or(() -> table.get(key.split("\\.")[0]))
                .orElse(table.self());
    }

    private Optional<Value> find(String name, List<Key> keys) {
        String[] parts = name.split("\\.");
        Optional<Value> outer = table.get(parts[0]);
        if (parts.length == 1 || outer.isEmpty()) {
            return outer;
        }
        List<String> names = keys.stream()
                .map(Key::name)
                .filter(other -> other.startsWith(parts[0] + "."))
                .map(other -> other.split("\\.")[1])
                .toList();
        if (outer.get().entries().isEmpty()) {
            outer.get()
                    .refuse("its values by name, as in { " + names.get(0) + " = 1 }, from " + String.join(", ", names));
            return Optional.empty();
        }
        return inline.computeIfAbsent(
                        parts[0],
                        unused -> new CheckedTable(outer.get(), new KeySet("in " + parts[0], names, "", List.of())))
                .get(parts[1])
                .map(value -> value.named(name));
    }

    private Optional<?> read(Key key, Value value, Parameters parameters) {
        return switch (key.kind()) {
            case FIELD -> Optional.of(fields.of(value, key.range(), key.isSteady()));
            case NUMBER -> parameters.number(value).filter(number -> Fields.inRange(value, number, key.range()));
            case WHOLE_NUMBER ->
                Settings.whole(value, parameters).filter(number -> Fields.inRange(value, number, key.range()));
            case AXES -> Optional.of(fields.alongAxes(value, key.range(), key.isSteady()));
            case VECTOR -> Optional.of(Settings.vector(fields.inPlane(value), parameters));
            case TEXT -> value.requireString("name");
            case FLAG -> value.requireFlag();
            case SURFACES -> {
                GroupFinder.wellFormed(value);
                surfaceKeys.add(key.name());
                yield Optional.empty();
            }
        };
    }

    private record ReadEntry(
            Map<String, Object> values, Map<String, List<Group>> groups, Map<String, String> places, String tablePlace)
            implements CaseEntry {
        @Override
        public <T> Optional<T> get(String key, Class<T> type) {
            return Optional.ofNullable(values.get(key)).map(type::cast);
        }

        @Override
        public List<Group> surfaces(String key) {
            return groups.getOrDefault(key, List.of());
        }

        @Override
        public String place(String key) {
            return places.getOrDefault(key, tablePlace);
        }
    }
}
