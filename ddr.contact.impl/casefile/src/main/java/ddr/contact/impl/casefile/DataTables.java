package ddr.contact.impl.casefile;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.DataField;
import ddr.contact.api.io.DataLoader;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads each {@code [data.NAME]}, and lets formulas use it. */
record DataTables(Optional<DataLoader> loader, CaseFiles files, Optional<Path> meshOverride, Monitor monitor) {
    void read(CheckedTable root, Parameters parameters) {
        for (Value entry : root.table("data").map(Value::entries).orElse(List.of())) {
            if (entry.isTable()) {
                parameters.define(
                        entry, () -> load(new CheckedTable(entry, Section.DATA.with(List.of())), root, parameters));
            } else {
                entry.mistake("Data needs a name for formulas to use; start its table with [data.NAME].");
            }
        }
    }

    private Optional<DataField> load(CheckedTable table, CheckedTable root, Parameters parameters) {
        Mistakes mistakes = table.self().mistakes();
        int before = mistakes.count();
        Optional<String> value = table.get("value").flatMap(given -> given.requireString("pressure"));
        Optional<String> component = table.get("component")
                .flatMap(given -> given.number().isPresent()
                        ? Settings.whole(given, parameters).map(Object::toString)
                        : given.requireString("xx"));
        OptionalDouble outside = table.get("outside")
                .flatMap(parameters::number)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        Optional<Path> file = table.has("file")
                ? table.get("file").flatMap(given -> files.find(given, "data"))
                : ownMesh(table, root);
        if (loader.isEmpty()) {
            table.self().mistake("No bundle reads data; start ddr.contact.impl.data.");
        }
        if (mistakes.count() > before || file.isEmpty() || loader.isEmpty()) {
            return Optional.empty();
        }
        Value place = table.get("file").orElse(table.self());
        // The case is parsed beside the thread that the monitor belongs to.
        Monitor aside = new Monitor() {
            @Override
            public void warning(String message) {
                mistakes.warn(place.line(), message);
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        return files.shared()
                .find(
                        DataField.class,
                        List.of(file.get(), value, component, outside),
                        () -> place.attempt(() -> loader.get().load(file.get(), value, component, outside, aside)));
    }

    private Optional<Path> ownMesh(CheckedTable table, CheckedTable root) {
        Optional<Path> mesh =
                meshOverride.or(() -> root.get("mesh").flatMap(Value::string).flatMap(files::locate));
        if (mesh.filter(path -> Words.fold(path.toString()).matches(".*\\.(p?vtu|vtm|vtk)"))
                .isEmpty()) {
            table.self()
                    .mistake(
                            "This data names no file, and the mesh is no VTK file whose arrays could serve; add file.");
            return Optional.empty();
        }
        return mesh;
    }
}
