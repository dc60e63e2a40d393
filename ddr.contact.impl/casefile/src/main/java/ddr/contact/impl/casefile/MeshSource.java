package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.io.MeshGenerator;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds and loads the mesh of one case, or has it made from the case's geometry. */
final class MeshSource {
    private final MeshLoader loader;
    private final Optional<MeshGenerator> generator;
    private final CaseFiles files;
    private final Optional<Path> override;
    private final Path results;
    private final Monitor monitor;
    private final Map<List<Object>, Outcome> outcomes = new HashMap<>();

    /** What the mesh file was made from, since another geometry takes the same file. */
    private List<Object> origin = List.of();

    /** A mesh with its file. */
    record Loaded(Path file, Mesh mesh) {}

    private record Outcome(Optional<Mesh> mesh, List<String> faults) {}

    MeshSource(
            MeshLoader loader,
            Optional<MeshGenerator> generator,
            CaseFiles files,
            Optional<Path> override,
            Path results,
            Monitor monitor) {
        this.loader = loader;
        this.generator = generator;
        this.files = files;
        this.override = override;
        this.results = results;
        this.monitor = monitor;
    }

    /** Loads the mesh that the case seems to name, for {@link #load} to find ready. A wrong guess only costs time. */
    void loadAhead() {
        String text = files.text().text();
        if (!Words.fold(text).contains(MeshLoader.GROUP_ARRAY)) {
            override.or(() -> MeshLine.guess(text).flatMap(files::locate).filter(Files::exists))
                    .ifPresent(file -> outcome(file, Map.of()));
        }
    }

    /** Returns the mesh, and notes its defects or why it cannot be had. */
    Optional<Loaded> load(ParsedCase parsed, double accuracy) {
        CheckedTable root = parsed.root();
        Optional<Value> named = override.isPresent() || root.has("geometry")
                ? root.get("mesh")
                : root.require(
                        "mesh",
                        "The case names no mesh; start it with mesh = \"model.msh\", or describe a [geometry].");
        named.ifPresent(value -> value.requireString("model.msh"));
        Map<String, String> hints = root.get(MeshLoader.GROUP_ARRAY)
                .flatMap(value -> value.requireString("MaterialIDs"))
                .map(array -> Map.of(MeshLoader.GROUP_ARRAY, array))
                .orElse(Map.of());
        return override.or(() -> root.has("geometry")
                        ? generate(parsed, accuracy)
                        : named.flatMap(value -> files.find(value, "mesh")))
                .flatMap(file -> {
                    Outcome outcome = outcome(file, hints);
                    Mistakes mistakes = root.self().mistakes();
                    for (String fault : outcome.faults()) {
                        mistakes.addPlaced(
                                Mistakes.NO_LINE,
                                fault.contains(String.valueOf(file.getFileName())) ? fault : file + ": " + fault);
                    }
                    return outcome.mesh().map(mesh -> new Loaded(file, mesh));
                });
    }

    /** Meshing takes a while, so it waits until the case has no other mistake. */
    private Optional<Path> generate(ParsedCase parsed, double accuracy) {
        return parsed.root()
                .table("geometry")
                .filter(table -> table.mistakes().count() == 0)
                .flatMap(table -> parsed.geometry()
                        .map(parsed::focused)
                        .flatMap(geometry -> table.attempt(() -> generate(geometry.withAccuracy(accuracy)))));
    }

    private Path generate(Geometry geometry) {
        origin = List.of(
                geometry.min(),
                geometry.max(),
                geometry.layers(),
                geometry.surfaces(),
                geometry.foci(),
                geometry.accuracy());
        return files.shared()
                .get(
                        Path.class,
                        origin,
                        () -> generator
                                .orElseThrow(() -> new InputException(
                                        "No bundle meshes a geometry; start ddr.contact.impl.geometry."))
                                .generate(geometry, results.resolve("mesh"), monitor));
    }

    private Outcome outcome(Path file, Map<String, String> hints) {
        return outcomes.computeIfAbsent(List.of(file, hints), unused -> {
            try {
                Mesh mesh = files.shared()
                        .get(Mesh.class, List.of(file, hints, origin), () -> loader.load(file, hints, monitor));
                return new Outcome(Optional.of(mesh), mesh.defects());
            } catch (InputException refusal) {
                return new Outcome(Optional.empty(), refusal.mistakes());
            }
        });
    }
}
