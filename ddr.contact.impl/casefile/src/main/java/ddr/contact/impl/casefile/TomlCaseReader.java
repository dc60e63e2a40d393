package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.TomlDocument;
import ddr.contact.impl.casefile.toml.Value;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads case files in TOML. It holds no state between calls. */
@Component
public final class TomlCaseReader implements CaseReader {
    private final MeshLoader loader;

    /** Makes a reader that opens meshes with the given loader. */
    @Activate
    public TomlCaseReader(@Reference MeshLoader loader) {
        this.loader = loader;
    }

    @Override
    public Case read(Path file, CaseOptions options, Monitor monitor) {
        long start = System.nanoTime();
        CaseText text = CaseText.read(file);
        if (text.text().isBlank()) {
            throw new InputException(
                    file + ": The case file is empty. Given a mesh, the command init prints a case to start from.");
        }
        Mistakes mistakes = new Mistakes(file.toString());
        MeshSource source = new MeshSource(loader, file, text, options.mesh(), monitor);
        ParsedCase draft = whileLoading(source, () -> draft(file, text, mistakes, options, monitor), monitor);
        Optional<MeshSource.Loaded> loaded = source.load(draft.root());
        Optional<Problem> problem =
                loaded.flatMap(found -> new ProblemMaker(draft, found.mesh(), text, monitor).make());
        mistakes.throwIfAny();
        mistakes.warnings().forEach(monitor::warning);
        return new ReadCase(
                file,
                text.text(),
                loaded.orElseThrow().file(),
                draft.parameters(),
                problem.orElseThrow(),
                draft.scheme(),
                draft.options(),
                Duration.ofNanos(System.nanoTime() - start));
    }

    @Override
    public String starter(Mesh mesh, String meshPath) {
        return new Starter(mesh).write(meshPath);
    }

    /** In a cold JVM the TOML parser takes about as long to start as a small mesh takes to read, so the two overlap. */
    private static ParsedCase whileLoading(MeshSource source, Supplier<ParsedCase> parser, Monitor monitor) {
        AtomicReference<ParsedCase> draft = new AtomicReference<>();
        try (Workers workers = new Workers(2, monitor)) {
            workers.run(worker -> {
                if (worker == 0) {
                    source.loadAhead();
                } else {
                    draft.set(parser.get());
                }
            });
        }
        return Objects.requireNonNull(draft.get());
    }

    private static ParsedCase draft(Path file, CaseText text, Mistakes mistakes, CaseOptions options, Monitor monitor) {
        Value root = new TomlDocument(MeshLine.protectBackslashes(text.text()), mistakes).root();
        Settings.checkFormat(root, file.toString());
        return ParsedCase.read(root, options.parameters(), monitor);
    }
}
