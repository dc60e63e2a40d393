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
import java.util.List;

/** The files of one run, and how to tell them from other people's. */
final class ResultFiles {
    private static final String SUMMARY = "summary.json";
    private static final String TABLE = "fractures.csv";
    private static final String REPORT = "report.html";
    private static final TimeSeries ROCK = new TimeSeries("rock");
    private static final TimeSeries FRACTURES = new TimeSeries("fractures");
    private static final int SIGNATURE_BYTES = 256;

    /** The names that every run writes, however many steps it has. */
    static final List<String> FIXED_NAMES = List.of(SUMMARY, TABLE, REPORT, ROCK.indexName(), FRACTURES.indexName());

    private final List<ResultFile> bulk = new ArrayList<>();
    private final ResultFile summary;

    ResultFiles(Run run, Monitor monitor) {
        long start = System.nanoTime();
        Solution solution = run.solution();
        FractureSurface surface = new FractureSurface(solution);
        Summary totals = new Summary(run, monitor);
        bulk.add(new ResultFile(TABLE, out -> new FaceTable(solution, surface).write(out)));
        RockGrid rock = new RockGrid(solution);
        FractureGrid fractures = new FractureGrid(surface);
        List<Step> steps = solution.steps();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String rockName = ROCK.stepName(i);
            String fractureName = FRACTURES.stepName(i);
            bulk.add(new ResultFile(rockName, out -> rock.write(step, rockName, out)));
            bulk.add(new ResultFile(fractureName, out -> fractures.write(step, fractureName, out)));
        }
        bulk.add(new ResultFile(REPORT, out -> new Report(run, totals, surface).write(REPORT, out)));
        for (TimeSeries series : List.of(ROCK, FRACTURES)) {
            bulk.add(new ResultFile(series.indexName(), out -> series.writeIndex(steps, out)));
        }
        summary = new ResultFile(SUMMARY, out -> totals.write(Duration.ofNanos(System.nanoTime() - start), out));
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
