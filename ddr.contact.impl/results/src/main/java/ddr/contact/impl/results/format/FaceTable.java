package ddr.contact.impl.results.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.text.Escapes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes {@code fractures.csv}: one row for each face and step. */
public final class FaceTable {
    /** The name of the file. */
    public static final String NAME = "fractures.csv";

    /** How the header starts; a later run knows the file by it. */
    public static final String SIGNATURE = "fracture,step,time,face,x,y,z,area,state";

    private final SplitMesh split;
    private final FractureSurface surface;
    private final List<String> names;
    private final FaceField[] fields = FaceField.values();

    /** Prepares the table of a solution. */
    public FaceTable(Solution solution, FractureSurface surface) {
        this.surface = surface;
        split = solution.split();
        names = surface.names().stream().map(Escapes::csv).toList();
    }

    /** Writes the whole table. */
    public void write(List<Step> steps, OutputStream out) throws IOException {
        if (steps.isEmpty()) {
            Markup.print(out, header(List.of()));
        }
        for (int index = 0; index < steps.size(); index++) {
            write(index, steps.get(index), out);
        }
    }

    /** Writes the rows of one step, after the header if it is the first. */
    public void write(int index, Step step, OutputStream out) throws IOException {
        if (index == 0) {
            Markup.print(out, header(step.faceFields()));
        }
        String when = appendNumber(new StringBuilder(",").append(index + 1), step.time())
                .toString();
        StringBuilder row = new StringBuilder();
        for (int face = 0; face < step.faces().size(); face++) {
            int fracture = surface.fractureOf(face);
            row.setLength(0);
            row.append(fracture < 0 ? "" : names.get(fracture)).append(when);
            appendFace(row, face, step.faces().get(face));
            for (String field : step.faceFields()) {
                appendNumber(row, step.faceField(field, face));
            }
            out.write(row.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    private String header(List<String> further) {
        StringBuilder header = new StringBuilder(SIGNATURE);
        for (FaceField field : fields) {
            for (String suffix : field.components() == 1 ? List.of("") : List.of("_x", "_y", "_z")) {
                header.append(',').append(field.key()).append(suffix);
            }
        }
        further.forEach(field -> header.append(',').append(field.matches("[a-z0-9_]+") ? field : Escapes.csv(field)));
        return header.append('\n').toString();
    }

    private void appendFace(StringBuilder row, int face, FaceResult result) {
        Vector3 centre = split.mesh().faceCentre(split.fractureFace(face));
        row.append(',').append(face);
        for (int axis = 0; axis < 3; axis++) {
            appendNumber(row, centre.get(axis));
        }
        appendNumber(
                row,
                split.mesh().faceArea(split.fractureFace(face))
                        / split.mesh().thickness().orElse(1));
        row.append(',').append(FaceField.stateOf(result));
        for (FaceField field : fields) {
            for (int component = 0; component < field.components(); component++) {
                appendNumber(row, field.of(result, component));
            }
        }
    }

    /** Jackson finds the shortest exact digits several times faster than Java 17 does. */
    private static StringBuilder appendNumber(StringBuilder row, double value) {
        row.append(',');
        if (value == 0) {
            return row.append('0');
        }
        return Double.isFinite(value) ? row.append(NumberOutput.toString(value, true)) : row;
    }
}
