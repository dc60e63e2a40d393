package ddr.contact.impl.casefile;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.io.DataField;
import ddr.contact.api.io.DataLoader;
import ddr.contact.api.io.MeshGenerator;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.casefile.text.Mistakes;
import ddr.contact.impl.casefile.toml.TomlDocument;
import ddr.contact.impl.casefile.toml.Value;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads case files in TOML. It holds no state between calls. */
@Component(
        reference =
                @Reference(name = "StandardLaws", service = FractureLaw.class, target = "(ddr.contact.laws=complete)"))
@Requirement(namespace = "ddr.contact.laws", name = "standard")
public final class TomlCaseReader implements CaseReader {
    private final MeshLoader loader;

    /** The framework sorts these by rising ranking. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<FractureLaw> laws = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<CaseTable> tables = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<DataLoader> dataLoaders = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<MeshGenerator> generators = List.of();

    /** Makes a reader that opens meshes with the given loader, and follows the laws and tables of the framework. */
    @Activate
    public TomlCaseReader(@Reference MeshLoader loader) {
        this.loader = loader;
    }

    /** Makes a reader outside a framework, from laws and tables by falling ranking. */
    public TomlCaseReader(MeshLoader loader, List<FractureLaw> laws, List<CaseTable> tables) {
        this.loader = loader;
        this.laws = reversed(laws);
        this.tables = reversed(tables);
    }

    /** Makes a reader outside a framework that also takes data and geometry. */
    public TomlCaseReader(
            MeshLoader loader,
            List<FractureLaw> laws,
            List<CaseTable> tables,
            DataLoader data,
            MeshGenerator generator) {
        this(loader, laws, tables);
        dataLoaders = List.of(data);
        generators = List.of(generator);
    }

    @Override
    public Case read(Path file, CaseOptions options, Monitor monitor) {
        return read(file, options, new SharedParts(), monitor);
    }

    @Override
    public Case reread(Case earlier, CaseOptions options, Monitor monitor) {
        return read(
                earlier.file(),
                options,
                earlier instanceof ReadCase known ? known.shared().next() : new SharedParts(),
                monitor);
    }

    private Case read(Path file, CaseOptions options, SharedParts shared, Monitor target) {
        long start = System.nanoTime();
        RecordingMonitor monitor = new RecordingMonitor(target);
        Opened opened = open(file, options, true, shared, monitor);
        ParsedCase parsed = opened.parsed;
        Optional<ProblemMaker> maker = opened.groups.map(groups -> new ProblemMaker(parsed, groups, monitor));
        Map<String, List<CaseEntry>> entries = maker.map(ProblemMaker::entries).orElse(Map.of());
        Optional<Problem> problem = maker.flatMap(ProblemMaker::make);
        Mistakes mistakes = parsed.root().self().mistakes();
        mistakes.throwIfAny();
        Problem extended = problem.orElseThrow();
        for (CaseTable declaration : parsed.declarations()) {
            extended = declaration.extend(extended, name -> entries.getOrDefault(name, List.of()));
        }
        mistakes.warnings().forEach(monitor::warning);
        Map<String, DataField> data = parsed.parameters().data();
        data.forEach((name, field) -> field.overreach()
                .ifPresent(reach -> monitor.warning("The case reaches beyond the data " + name + ", by up to " + reach
                        + ", and takes the nearest value there. Extend the data, or give outside.")));
        return new ReadCase(
                file,
                opened.groups.orElseThrow().text().text(),
                opened.meshFile.orElseThrow(),
                parsed.parameters().values(),
                extended,
                parsed.scheme(),
                parsed.options(),
                options.accuracy().isPresent() ? options.accuracy() : parsed.accuracy(),
                parsed.inSiUnits(),
                entries,
                data,
                monitor.warnings(),
                Duration.ofNanos(System.nanoTime() - start),
                shared.finished());
    }

    @Override
    public Mesh mesh(Path file, CaseOptions options, Monitor monitor) {
        Opened opened = open(file, options, false, new SharedParts(), monitor);
        opened.parsed.root().self().mistakes().throwIfAny();
        return opened.groups.orElseThrow().mesh();
    }

    private Opened open(Path file, CaseOptions options, boolean whole, SharedParts shared, Monitor monitor) {
        CaseText text = shared.get(CaseText.class, List.of("text"), () -> CaseText.read(file));
        if (text.text().isBlank()) {
            throw new InputException(
                    file + ": The case file is empty. Given a mesh, the command init prints a case to start from.");
        }
        CaseFiles files = new CaseFiles(file.resolveSibling(""), text, shared);
        MeshSource source = new MeshSource(
                loader,
                reversed(generators).stream().findFirst(),
                files,
                options.mesh(),
                options.results(file),
                monitor);
        ParsedCase parsed = whileLoading(source, () -> parse(file, files, options, monitor), monitor);
        if (whole) {
            parsed.requireMaterial();
        }
        Optional<MeshSource.Loaded> loaded =
                source.load(parsed, options.accuracy().orElse(parsed.accuracy().orElse(1)));
        Optional<CaseGroups> groups = loaded.map(found -> new CaseGroups(found.mesh(), text, shared));
        groups.ifPresent(found -> parsed.groups().forEach(table -> table.addTo(found)));
        return new Opened(parsed, loaded.map(MeshSource.Loaded::file), groups);
    }

    @Override
    public String starter(Mesh mesh, String meshPath) {
        return new Starter(mesh).write(meshPath);
    }

    /** In a cold JVM the TOML parser takes about as long to start as a small mesh takes to read, so the two overlap. */
    private static ParsedCase whileLoading(MeshSource source, Supplier<ParsedCase> parser, Monitor monitor) {
        AtomicReference<ParsedCase> parsed = new AtomicReference<>();
        try (Workers workers = new Workers(2, monitor)) {
            workers.run(worker -> {
                if (worker == 0) {
                    source.loadAhead();
                } else {
                    parsed.set(parser.get());
                }
            });
        }
        return Objects.requireNonNull(parsed.get());
    }

    private ParsedCase parse(Path file, CaseFiles files, CaseOptions options, Monitor monitor) {
        CaseText text = files.text();
        Mistakes mistakes = new Mistakes(file.toString());
        Value root = new TomlDocument(MeshLine.protectBackslashes(text.text()), mistakes).root();
        if (text.mayHideBackslash() && mistakes.count() > 0) {
            mistakes.add(
                    Mistakes.NO_LINE,
                    "The file is not in UTF-8. In an encoding such as Shift-JIS, GBK or Big5, half of a letter can look like a backslash. Save the file as UTF-8.");
        }
        Settings.checkFormat(root, file.toString());
        return ParsedCase.read(
                root,
                options.parameters(),
                new Vocabulary(reversed(laws), reversed(tables)),
                new DataTables(reversed(dataLoaders).stream().findFirst(), files, options.mesh(), monitor),
                monitor);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private record Opened(ParsedCase parsed, Optional<Path> meshFile, Optional<CaseGroups> groups) {}
}
