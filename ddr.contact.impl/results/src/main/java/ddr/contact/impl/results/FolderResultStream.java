package ddr.contact.impl.results;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.ResultStream;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.api.solver.StepFile;
import ddr.contact.impl.results.format.FaceTable;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.unfinished.GrowingTexts;
import ddr.contact.impl.results.unfinished.RunIdentity;
import ddr.contact.impl.results.vtk.FractureGrid;
import ddr.contact.impl.results.vtk.RockGrid;
import ddr.contact.impl.results.vtk.TimeSeries;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes steps into the subfolder {@code unfinished}. A step counts once it is in the file of steps: its grids are written before
 * that, and the texts after it, since a resumed run writes those again.
 */
final class FolderResultStream implements ResultStream {
    private static final String IDENTITY = "run.txt";
    private static final String STEPS = "steps.bin";
    private static final String WARNINGS = "warnings.txt";
    private static final String SEPARATOR = "\n\n";
    private static final String PART = "step.part";

    private final Run run;
    private final ResultFolder folder;
    private final Path area;
    private final Monitor monitor;
    private final RunIdentity identity;
    private final IntPredicate rockSteps;
    private final int lastIndex;
    private final RockGrid rock;
    private final FractureGrid fractures;
    private final GrowingTexts texts;
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable StepFile file;
    private @Nullable Step last;
    private long nanos;
    private boolean finished;

    FolderResultStream(Run run, Case source, ResultFolder folder, boolean resume, Monitor monitor) throws IOException {
        this.run = run;
        this.folder = folder;
        this.monitor = monitor;
        area = folder.path().resolve("unfinished");
        identity = new RunIdentity(run, source);
        rockSteps = OutputTable.rockSteps(source);
        lastIndex = source.problem().times().size() - 1;
        FractureSurface surface = new FractureSurface(run.solution());
        rock = new RockGrid(run.solution());
        fractures = new FractureGrid(surface);
        texts = new GrowingTexts(area, run, surface);
        boolean opened = false;
        try {
            meetEarlierRun(resume);
            opened = true;
        } catch (IOException e) {
            throw folder.explained(e);
        } finally {
            if (!opened) {
                close();
            }
        }
    }

    @Override
    public List<Step> steps() {
        return file == null ? List.of() : file.steps();
    }

    @Override
    public void append(Step step, List<String> soFar) throws IOException {
        long started = System.nanoTime();
        try {
            StepFile steps = file == null ? start() : file;
            int index = steps.steps().size();
            boolean withRock = rockSteps.test(index) || index == lastIndex;
            if (withRock) {
                write(TimeSeries.ROCK.stepName(index), out -> rock.write(step, TimeSeries.ROCK.stepName(index), out));
            }
            write(
                    TimeSeries.FRACTURES.stepName(index),
                    out -> fractures.write(step, TimeSeries.FRACTURES.stepName(index), out));
            if (warnings.addAll(soFar)) {
                write(WARNINGS, out -> Markup.print(out, String.join(SEPARATOR, warnings)));
            }
            steps.append(step, withRock);
            texts.add(step, withRock, warnings);
            last = withRock ? null : step;
        } catch (IOException e) {
            throw folder.explained(e);
        }
        nanos += System.nanoTime() - started;
    }

    @Override
    public Solution finish(Solution outline) throws IOException {
        warnings.addAll(outline.warnings());
        Run whole =
                new Run(outline.withSteps(steps()).withWarnings(List.copyOf(warnings)), run.source(), run.options());
        texts.close();
        folder.replace(
                new ResultFiles(whole, Optional.ofNullable(last), Duration.ofNanos(nanos), monitor),
                this::written,
                run.options().threads());
        finished = true;
        if (file != null) {
            try {
                clear();
                Files.delete(area);
            } catch (IOException ignored) {
                // The results are in place, and the next run clears what is ours.
            }
        }
        return whole.solution();
    }

    /** After {@link #finish} the file of steps stays open, though deleted, for those who keep the steps. */
    @Override
    public void close() throws IOException {
        try (folder;
                texts) {
            if (file != null && !finished) {
                file.close();
            }
        }
    }

    private void meetEarlierRun(boolean resume) throws IOException {
        Path record = area.resolve(IDENTITY);
        if (!Files.exists(record) || !Files.exists(area.resolve(STEPS))) {
            requireNoForeignFiles();
            if (resume) {
                monitor.warning(
                        "There is no unfinished run in " + folder.path() + ", so this one starts from the first step.");
            }
            return;
        }
        if (!resume) {
            monitor.warning(area
                    + " holds an unfinished run, which this one replaces once it has solved a step. To go on from there"
                    + " instead, stop now and add --resume.");
            return;
        }
        folder.claim();
        Optional<String> difference = identity.differenceFrom(Files.readAllLines(record, StandardCharsets.ISO_8859_1));
        if (difference.isPresent()) {
            throw new InputException("The unfinished run in " + area + " had another " + difference.get()
                    + ", so this one cannot go on from it. Undo the change, or leave out --resume to start again.");
        }
        file = new StepFile(area.resolve(STEPS), run.solution());
        if (Files.exists(area.resolve(WARNINGS))) {
            warnings.addAll(List.of(Files.readString(area.resolve(WARNINGS)).split(SEPARATOR)));
            warnings.forEach(monitor::warning);
        }
        for (Step step : file.steps()) {
            monitor.checkCancelled();
            texts.add(step, step.hasRock(), warnings);
        }
    }

    private void requireNoForeignFiles() throws IOException {
        if (Files.exists(area, LinkOption.NOFOLLOW_LINKS) && !Files.exists(area.resolve(IDENTITY))) {
            try (Stream<Path> files = Files.isDirectory(area) ? Files.list(area) : Stream.of(area)) {
                if (files.findAny().isPresent()) {
                    throw new InputException(
                            area
                                    + " was not written by DDR Contact, which needs that name. Rename it, or choose another output folder.");
                }
            }
        }
    }

    private StepFile start() throws IOException {
        folder.claim();
        Files.createDirectories(area);
        clear();
        Files.writeString(area.resolve(IDENTITY), identity.text());
        file = new StepFile(area.resolve(STEPS), run.solution());
        return file;
    }

    /** The steps go first and the record last, so that a folder which a kill or a user's file keeps is still known as ours. */
    private void clear() throws IOException {
        Files.deleteIfExists(area.resolve(STEPS));
        Files.deleteIfExists(area.resolve(PART));
        Files.deleteIfExists(area.resolve(WARNINGS));
        try (Stream<Path> files = Files.list(area)) {
            for (Path ours : (Iterable<Path>) files.filter(ResultFiles::isOurs)::iterator) {
                Files.delete(ours);
            }
        }
        try (Stream<Path> left = Files.list(area)) {
            if (left.count() == 1) {
                Files.deleteIfExists(area.resolve(IDENTITY));
            }
        }
    }

    private void write(String name, ResultFile.Content content) throws IOException {
        folder.write(new ResultFile(name, content), area.resolve(PART), monitor::checkCancelled);
        Files.move(area.resolve(PART), area.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private Optional<Path> written(String name) {
        boolean isFinal = !steps().isEmpty() && (name.equals(FaceTable.NAME) || name.endsWith(".vtu"));
        return isFinal ? Optional.of(area.resolve(name)).filter(Files::exists) : Optional.empty();
    }
}
