package ddr.contact.impl.results.unfinished;

import ddr.contact.api.Monitor;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.results.folder.GrowingFile;
import ddr.contact.impl.results.format.FaceTable;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Summary;
import ddr.contact.impl.results.vtk.TimeSeries;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The summary, the table and the two lists for ParaView of an unfinished run. Each is whole after every step. */
public final class GrowingTexts implements Closeable {
    private static final String UNFINISHED = "The run has not finished. If it has stopped, go on with solve --resume.";

    private final List<GrowingFile> files = new ArrayList<>();
    private final Path folder;
    private final Summary summary;
    private final FaceTable table;
    private final Map<String, @Nullable Object> firstSlips = new LinkedHashMap<>();
    private int count;

    /** Writes nothing before the first step. */
    public GrowingTexts(Path folder, Run run, FractureSurface surface) {
        this.folder = folder;
        summary = new Summary(run, Monitor.NONE);
        table = new FaceTable(run.solution(), surface);
        surface.names().forEach(name -> firstSlips.put(name, null));
    }

    /** Adds the next step. */
    public void add(Step step, boolean withRock, Collection<String> warnings) throws IOException {
        if (count == 0) {
            for (String name : List.of(
                    FaceTable.NAME, TimeSeries.ROCK.indexName(), TimeSeries.FRACTURES.indexName(), Summary.NAME)) {
                files.add(new GrowingFile(folder.resolve(name)));
            }
        }
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        table.write(count, step, rows);
        files.get(0).add(rows, "");
        addToList(files.get(1), TimeSeries.ROCK, withRock ? TimeSeries.ROCK.entry(count, step.time()) : "");
        addToList(files.get(2), TimeSeries.FRACTURES, TimeSeries.FRACTURES.entry(count, step.time()));
        addToSummary(files.get(3), step, warnings);
        count++;
    }

    @Override
    public void close() throws IOException {
        for (GrowingFile file : files) {
            file.close();
        }
    }

    private void addToList(GrowingFile file, TimeSeries series, String entry) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        if (count == 0) {
            series.writeStart(text);
        }
        Markup.print(text, entry);
        file.add(text, TimeSeries.END);
    }

    /** The fields that change come last. */
    private void addToSummary(GrowingFile file, Step step, Collection<String> warnings) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        if (count == 0) {
            Map<String, @Nullable Object> fields = summary.fields(Duration.ZERO);
            fields.keySet().removeAll(List.of("steps", "first_slip", "warnings"));
            fields.put("converged", false);
            fields.put("failure", UNFINISHED);
            String object = Json.of(fields);
            Markup.print(text, object.substring(0, object.lastIndexOf('\n')), ",\n\"steps\": [");
        }
        Markup.print(text, count == 0 ? "" : ", ", Json.of(summary.step(step)));
        step.fractures().forEach((name, fracture) -> {
            if (fracture.hasSlipped()) {
                firstSlips.putIfAbsent(name, Summary.when(count, step));
            }
        });
        file.add(
                text, "],\n\"first_slip\": " + Json.of(firstSlips) + ",\n\"warnings\": " + Json.of(warnings) + "\n}\n");
    }
}
