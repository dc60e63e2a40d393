package ddr.contact.api.solver;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytes of a step in a {@link StepFile}: a head with all that is small, and then the faces. */
final class StepCodec {
    private static final int FACE_BYTES = 8 * Double.BYTES + 1;

    private final SplitMesh split;
    private final Map<String, Group> fractures;

    StepCodec(Solution outline) {
        split = outline.split();
        fractures = outline.fractures();
    }

    byte[] head(Step step) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeDouble(step.time());
        out.writeInt(step.residuals().size());
        for (double residual : step.residuals()) {
            out.writeDouble(residual);
        }
        out.writeInt(step.linearIterations());
        out.writeInt(step.substeps());
        out.writeInt(step.faceFields().size());
        for (String field : step.faceFields()) {
            out.writeUTF(field);
        }
        out.writeInt(step.reactions().size());
        for (Map.Entry<String, Vector3> reaction : step.reactions().entrySet()) {
            out.writeUTF(reaction.getKey());
            for (int axis = 0; axis < 3; axis++) {
                out.writeDouble(reaction.getValue().get(axis));
            }
        }
        for (FractureSummary fracture : step.fractures().values()) {
            for (double integral : fracture.integrals) {
                out.writeDouble(integral);
            }
        }
        FlowCodec.writeReadings(step, out);
        return bytes.toByteArray();
    }

    Step step(
            long start,
            byte[] head,
            Supplier<FaceValues> faces,
            @Nullable Supplier<RockValues> rock,
            Supplier<FlowValues> flow)
            throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(head));
        Step.Builder step = Step.builder(split, in.readDouble());
        step.convergence(Arrays.stream(numbers(in, in.readInt())).boxed().toList(), in.readInt(), in.readInt());
        List<String> fields = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            fields.add(in.readUTF());
        }
        fields.forEach(field -> step.faceField(field, new double[0]));
        Map<String, Vector3> reactions = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            reactions.put(in.readUTF(), Vector3.of(numbers(in, 3), 0));
        }
        Map<String, FractureSummary> summaries = new LinkedHashMap<>();
        for (Map.Entry<String, Group> fracture : fractures.entrySet()) {
            double[] integrals = numbers(in, FractureSummary.FIRST_FIELD + fields.size());
            summaries.put(
                    fracture.getKey(), new FractureSummary(fracture.getValue().size(), fields, integrals));
        }
        FlowCodec.readReadings(in, step);
        return new Step(
                List.of(this, start),
                step.reactions(reactions).fractures(List.of(), fractures),
                summaries,
                faces,
                rock,
                flow);
    }

    byte[] faces(FaceValues values) {
        ByteBuffer out = ByteBuffer.allocate(values.results().size()
                * (FACE_BYTES + Double.BYTES * values.fields().size()));
        for (FaceResult face : values.results()) {
            for (Vector3 vector : List.of(face.traction(), face.jump())) {
                out.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
            }
            out.putDouble(face.fluidPressure()).putDouble(face.shearBound()).put((byte)
                    face.state().ordinal());
        }
        DoubleBuffer rest = out.asDoubleBuffer();
        values.fields().forEach(rest::put);
        return out.array();
    }

    FaceValues faces(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        ContactState[] states = ContactState.values();
        List<FaceResult> results = new ArrayList<>();
        for (int face = 0; face < split.fractureFaceCount(); face++) {
            results.add(new FaceResult(
                    split.normal(face), vector(in), vector(in), in.getDouble(), in.getDouble(), states[in.get()]));
        }
        List<double[]> fields = new ArrayList<>();
        for (DoubleBuffer rest = in.asDoubleBuffer(); rest.hasRemaining(); ) {
            double[] field = new double[results.size()];
            rest.get(field);
            fields.add(field);
        }
        return new FaceValues(Collections.unmodifiableList(results), fields);
    }

    private static Vector3 vector(ByteBuffer in) {
        return new Vector3(in.getDouble(), in.getDouble(), in.getDouble());
    }

    static double[] numbers(DataInputStream in, int count) throws IOException {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }
}
