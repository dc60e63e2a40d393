package ddr.contact.impl.results;

import ddr.contact.api.Monitor;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.FaceTable;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Summary;
import ddr.contact.impl.results.report.Report;
import ddr.contact.impl.results.vtk.FractureGrid;
import ddr.contact.impl.results.vtk.RockGrid;
import ddr.contact.impl.results.vtk.TimeSeries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The files of one run, and how to tell them from other people's. */
final class ResultFiles {
    private static final String SUMMARY = Summary.NAME;
    private static final String TABLE = FaceTable.NAME;
    private static final String REPORT = "report.html";
    private static final TimeSeries ROCK = TimeSeries.ROCK;
    private static final TimeSeries FRACTURES = TimeSeries.FRACTURES;
    private static final int SIGNATURE_BYTES = 256;

    /** The names that every run writes, however many steps it has. */
    static final List<String> FIXED_NAMES = List.of(SUMMARY, TABLE, REPORT, ROCK.indexName(), FRACTURES.indexName());

    private final List<ResultFile> bulk = new ArrayList<>();
    private final ResultFile summary;

    /**
     * Lists the files.
     *
     * @param last the last step with its rock, which the solution may lack
     * @param earlier the time that writing has taken so far
     */
    ResultFiles(Run run, Optional<Step> last, Duration earlier, Monitor monitor) {
        long start = System.nanoTime();
        Solution solution = run.solution();
        List<Step> steps = solution.steps();
        FractureSurface surface = new FractureSurface(solution);
        Summary totals = new Summary(run, monitor);
        bulk.add(new ResultFile(TABLE, out -> new FaceTable(solution, surface).write(steps, out)));
        RockGrid rock = new RockGrid(solution);
        FractureGrid fractures = new FractureGrid(surface);
        IntPredicate wanted = OutputTable.rockSteps(run.source());
        BitSet withRock = new BitSet();
        IntFunction<Step> whole =
                index -> index == steps.size() - 1 && last.isPresent() ? last.get() : steps.get(index);
        for (int i = 0; i < steps.size(); i++) {
            int index = i;
            withRock.set(
                    i,
                    (wanted.test(i) || i == steps.size() - 1)
                            && whole.apply(index).hasRock());
            if (withRock.get(i)) {
                bulk.add(new ResultFile(
                        ROCK.stepName(i), out -> rock.write(whole.apply(index), ROCK.stepName(index), out)));
            }
            bulk.add(new ResultFile(
                    FRACTURES.stepName(i), out -> fractures.write(whole.apply(index), FRACTURES.stepName(index), out)));
        }
        bulk.add(new ResultFile(REPORT, out -> new Report(run, totals, surface, whole).write(REPORT, out)));
        bulk.add(new ResultFile(ROCK.indexName(), out -> ROCK.writeIndex(steps, withRock::get, out)));
        bulk.add(new ResultFile(FRACTURES.indexName(), out -> FRACTURES.writeIndex(steps, index -> true, out)));
        summary = new ResultFile(SUMMARY, out -> totals.write(earlier.plusNanos(System.nanoTime() - start), out));
    }

    /** Returns all files but the summary; they can be written at the same time, and the longest come first. */
    List<ResultFile> bulk() {
        return bulk;
    }

    /** Returns the file to write last, since it tells how long the others took. */
    ResultFile summary() {
        return summary;
    }

    /** Returns all names, in an order in which no file refers to a later one. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        bulk.forEach(file -> names.add(file.name()));
        names.add(SUMMARY);
        return names;
    }

    /** Tells by a file's first bytes whether some run wrote it under this very name. A renamed copy belongs to whoever made it. */
    static boolean isOurs(Path file) {
        String name = file.getFileName().toString();
        boolean candidate = FIXED_NAMES.contains(name) || ROCK.isStepName(name) || FRACTURES.isStepName(name);
        if (!candidate || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        String signature = switch (name) {
            case SUMMARY -> Summary.SIGNATURE;
            case TABLE -> FaceTable.SIGNATURE;
            default -> Markup.signature(name);
        };
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1).contains(signature);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
