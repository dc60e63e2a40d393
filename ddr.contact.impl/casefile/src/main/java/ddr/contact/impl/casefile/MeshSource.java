package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.casefile.text.FileNames;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.text.Words;
import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.casefile.toml.Value;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds and loads the mesh of one case. */
final class MeshSource {
    private final MeshLoader loader;
    private final Path folder;
    private final CaseText text;
    private final Optional<Path> override;
    private final Monitor monitor;
    private final Map<List<Object>, Outcome> outcomes = new HashMap<>();

    /** A mesh with its file. */
    record Loaded(Path file, Mesh mesh) {}

    private record Outcome(Optional<Mesh> mesh, List<String> faults) {}

    MeshSource(MeshLoader loader, Path caseFile, CaseText text, Optional<Path> override, Monitor monitor) {
        this.loader = loader;
        folder = caseFile.resolveSibling("");
        this.text = text;
        this.override = override;
        this.monitor = monitor;
    }

    /** Loads the mesh that the case seems to name, for {@link #load} to find ready. A wrong guess only costs time. */
    void loadAhead() {
        if (!Words.fold(text.text()).contains(MeshLoader.GROUP_ARRAY)) {
            override.or(() -> MeshLine.guess(text.text()).flatMap(this::locate).filter(Files::exists))
                    .ifPresent(file -> outcome(file, Map.of()));
        }
    }

    /** Returns the mesh, and notes its defects or why it cannot be read. */
    Optional<Loaded> load(CheckedTable root) {
        Optional<Value> named = override.isPresent()
                ? root.get("mesh")
                : root.require("mesh", "The case names no mesh; start it with mesh = \"model.msh\".");
        Optional<String> typed = named.flatMap(value -> value.requireString("model.msh"));
        Map<String, String> hints = root.get(MeshLoader.GROUP_ARRAY)
                .flatMap(value -> value.requireString("MaterialIDs"))
                .map(array -> Map.of(MeshLoader.GROUP_ARRAY, array))
                .orElse(Map.of());
        return override.or(() -> typed.flatMap(path -> find(named.orElseThrow(), path)))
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

    private Optional<Path> find(Value value, String typed) {
        Optional<Path> file = locate(typed);
        if (file.filter(Files::exists).isPresent()) {
            return file;
        }
        if (typed.equals(Advice.UNFILLED)) {
            value.mistake("mesh is not filled in yet; give the path of the mesh file.");
        } else if (file.isEmpty()) {
            value.mistake(Words.quote(typed) + " cannot be a path on this system; rename the file with plain letters.");
        } else if (typed.matches("[A-Za-z]:[\\\\/].*")
                && folder.getFileSystem().getSeparator().equals("/")) {
            value.mistake("The mesh file " + Words.quote(typed)
                    + " is on a Windows drive; give its path relative to the case file.");
        } else {
            value.mistake("The mesh file " + Words.printable(file.get().toString()) + " does not exist."
                    + FileNames.suggestion(file.get()) + " Its path is taken from the folder of the case file.");
        }
        return Optional.empty();
    }

    private Optional<Path> locate(String typed) {
        try {
            List<Path> files = text.readings(typed).stream()
                    .map(reading -> FileNames.resolve(folder, reading))
                    .toList();
            return Optional.of(files.stream().filter(Files::exists).findFirst().orElse(files.get(0)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private Outcome outcome(Path file, Map<String, String> hints) {
        return outcomes.computeIfAbsent(List.of(file, hints), unused -> {
            try {
                Mesh mesh = loader.load(file, hints, monitor);
                return new Outcome(Optional.of(mesh), mesh.defects());
            } catch (InputException refusal) {
                return new Outcome(Optional.empty(), refusal.mistakes());
            }
        });
    }
}
