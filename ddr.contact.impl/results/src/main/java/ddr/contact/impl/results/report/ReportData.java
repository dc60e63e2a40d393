package ddr.contact.impl.results.report;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Compass;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.format.FaceField;
import ddr.contact.impl.results.format.Findings;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.format.LazyList;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the data of the page, which {@code results.js} reads: one block of JSON and some of binary numbers. */
final class ReportData {
    /** Keeps the page under about 70 MB, which browsers still open at once. */
    private static final int MOST_FACE_RESULTS = 2_000_000;

    private static final List<FaceField> FIELDS = List.of(
            FaceField.NORMAL_TRACTION,
            FaceField.SHEAR_TRACTION,
            FaceField.SHEAR_BOUND,
            FaceField.OPENING,
            FaceField.SLIP,
            FaceField.FLUID_PRESSURE);

    private static final List<String> FURTHER_FIELDS =
            List.of("pressure_to_slip", "coulomb_stress_change", "transmissivity", "accumulated_slip");

    private final Run run;
    private final Summary summary;
    private final FractureSurface surface;
    private final SplitMesh split;
    private final int[] shownSteps;
    private final List<Double> indicator;
    private final Findings findings;
    private final List<String> further;
    private final RockData rock;
    private final Compass compass;

    ReportData(Run run, Summary summary, FractureSurface surface, IntFunction<Step> steps) {
        this.run = run;
        this.summary = summary;
        this.surface = surface;
        split = run.solution().split();
        indicator = run.solution().accuracy().map(Accuracy::indicator).orElse(List.of());
        findings = Findings.of(run);
        shownSteps = IntStream.concat(
                        Arrays.stream(stepsThatFit(run.solution().steps().size(), split.fractureFaceCount())),
                        IntStream.of(findings.step()))
                .filter(step -> step >= 0)
                .sorted()
                .distinct()
                .toArray();
        further = FURTHER_FIELDS.stream()
                .filter(field ->
                        shownSteps.length > 0 && steps.apply(0).faceFields().contains(field))
                .toList();
        compass = Optional.ofNullable(run.source())
                .map(source -> source.problem().compass())
                .orElse(Compass.DEFAULT);
        rock = new RockData(run, steps, shownSteps, findings.step(), compass.up());
    }

    /** Returns the indices of all steps if they fit, and otherwise of evenly spread ones from the first to the last. */
    static int[] stepsThatFit(int steps, int faces) {
        int[] kept = new int[Math.min(steps, Math.max(2, MOST_FACE_RESULTS / Math.max(1, faces)))];
        for (int k = 1; k < kept.length; k++) {
            kept[k] = (int) ((long) k * (steps - 1) / (kept.length - 1));
        }
        return kept;
    }

    String title() {
        Case source = run.source();
        if (source == null) {
            return "Results";
        }
        Path file = source.file().toAbsolutePath().normalize();
        int names = file.getNameCount();
        return file.subpath(Math.max(0, names - 2), names).toString();
    }

    void write(OutputStream out) throws IOException {
        Markup.print(out, "<script type=\"application/json\" id=\"data\">");
        Json.write(description(), out);
        Markup.print(out, "</script>\n");
        DataBlock.write("points", this::writePoints, out);
        DataBlock.write("centres", this::writeCentres, out);
        DataBlock.write("areas", this::writeAreas, out);
        DataBlock.write("polygons", this::writePolygons, out);
        DataBlock.write("members", this::writeMembers, out);
        for (int index : shownSteps) {
            DataBlock.write(
                    "step-" + index,
                    numbers -> writeFaces(run.solution().steps().get(index), numbers),
                    out);
        }
        rock.write(out);
    }

    private Map<String, @Nullable Object> description() throws IOException {
        Case source = run.source();
        List<Object> frames = new LazyList<>(
                shownSteps.length,
                k -> Json.object(
                        "step",
                        shownSteps[k],
                        "laws",
                        UniformLaws.at(
                                run, run.solution().steps().get(shownSteps[k]).time())));
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("summary", summary.fields(Duration.ZERO));
        fields.put("caseText", source == null ? null : source.text());
        fields.put("names", surface.names());
        fields.put("section", split.mesh().thickness().isPresent());
        fields.put("box", box(split.mesh()));
        fields.put("verdict", Json.object("text", findings.text(), "step", findings.step(), "field", findings.field()));
        fields.put("si", source != null && source.isInSiUnits());
        fields.put("up", compass.up());
        fields.put("north", compass.north());
        fields.put(
                "wells",
                Stream.ofNullable(source)
                        .flatMap(given -> given.problem().flow().stream())
                        .flatMap(flow -> flow.wells().stream())
                        .map(well -> Json.object("name", well.name(), "ends", well.ends()))
                        .toList());
        fields.put("rock", rock.description());
        fields.put(
                "fields",
                Stream.of(
                                FIELDS.stream().map(FaceField::key),
                                further.stream(),
                                Stream.of("error_indicator").filter(field -> !indicator.isEmpty()))
                        .flatMap(names -> names)
                        .toList());
        fields.put("frames", frames);
        return fields;
    }

    private void writePoints(Base64Numbers numbers) throws IOException {
        for (Vector3 point : SectionView.points(surface, split)) {
            numbers.float64(point);
        }
    }

    private void writeCentres(Base64Numbers numbers) throws IOException {
        for (int face = 0; face < split.fractureFaceCount(); face++) {
            numbers.float64(split.mesh().faceCentre(split.fractureFace(face)));
        }
    }

    /** Each face's normal, as long as its area. */
    private void writeAreas(Base64Numbers numbers) throws IOException {
        for (int face = 0; face < split.fractureFaceCount(); face++) {
            numbers.float64(split.normal(face).times(split.mesh().faceArea(split.fractureFace(face))));
        }
    }

    private void writePolygons(Base64Numbers numbers) throws IOException {
        IndexLists polygons = surface.polygons();
        for (int face = 0; face < polygons.count(); face++) {
            numbers.int32(polygons.size(face));
            for (int k = 0; k < polygons.size(face); k++) {
                numbers.int32(polygons.get(face, k));
            }
        }
    }

    private void writeMembers(Base64Numbers numbers) throws IOException {
        for (Group group : run.solution().fractures().values()) {
            numbers.int32(group.size());
            for (int k = 0; k < group.size(); k++) {
                numbers.int32(split.fractureIndex(group.member(k)));
            }
        }
    }

    private void writeFaces(Step step, Base64Numbers numbers) throws IOException {
        for (FaceField field : FIELDS) {
            for (FaceResult face : step.faces()) {
                numbers.float32(field.of(face, 0));
            }
        }
        for (String field : further) {
            for (int face = 0; face < split.fractureFaceCount(); face++) {
                numbers.float32(step.faceField(field, face));
            }
        }
        for (int face = 0; !indicator.isEmpty() && face < split.fractureFaceCount(); face++) {
            numbers.float32(indicator.get(split.plusCell(face)) + indicator.get(split.minusCell(face)));
        }
        for (FaceResult face : step.faces()) {
            numbers.uint8(FaceField.stateOf(face));
        }
    }

    private static List<Vector3> box(Mesh mesh) {
        double[] corners = new double[6];
        Arrays.fill(corners, 0, 3, Double.POSITIVE_INFINITY);
        Arrays.fill(corners, 3, 6, Double.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3 point = mesh.vertex(vertex);
            for (int axis = 0; axis < 3; axis++) {
                corners[axis] = Math.min(corners[axis], point.get(axis));
                corners[3 + axis] = Math.max(corners[3 + axis], point.get(axis));
            }
        }
        return List.of(Vector3.of(corners, 0), Vector3.of(corners, 3));
    }
}
