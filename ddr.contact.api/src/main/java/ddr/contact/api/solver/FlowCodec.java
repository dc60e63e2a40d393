package ddr.contact.api.solver;

import ddr.contact.api.Vector3;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The bytes of a step's probes and flow in a {@link StepFile}. */
final class FlowCodec {
    private FlowCodec() {}

    static void writeReadings(Step step, DataOutputStream out) throws IOException {
        write(
                step.probes(),
                probe -> new double[] {
                    probe.displacement().x(),
                    probe.displacement().y(),
                    probe.displacement().z(),
                    probe.porePressure()
                },
                out);
        out.writeBoolean(step.flow().isPresent());
        if (step.flow().isPresent()) {
            FlowResult flow = step.flow().get();
            write(flow.wells(), well -> new double[] {well.pressure(), well.rate(), well.volume()}, out);
            write(flow.outflow(), rate -> new double[] {rate}, out);
            out.writeDouble(flow.stored());
            out.writeDouble(flow.injected());
            out.writeDouble(flow.drained());
            out.writeInt(flow.couplingIterations());
        }
    }

    static void readReadings(DataInputStream in, Step.Builder step) throws IOException {
        step.probes(read(in, 4, values -> new ProbeResult(Vector3.of(values, 0), values[3])));
        if (in.readBoolean()) {
            FlowResult flow = new FlowResult(
                    read(in, 3, values -> new FlowResult.WellResult(values[0], values[1], values[2])),
                    read(in, 1, values -> values[0]),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readInt());
            step.flow(flow, new double[0], new double[0]);
        }
    }

    static byte[] bytes(FlowValues values) {
        ByteBuffer out = ByteBuffer.allocate(Double.BYTES * (values.porePressures().length + values.state().length));
        out.asDoubleBuffer().put(values.porePressures()).put(values.state());
        return out.array();
    }

    static FlowValues values(byte[] bytes, int cells) {
        if (bytes.length == 0) {
            return FlowValues.NONE;
        }
        FlowValues values = new FlowValues(new double[cells], new double[bytes.length / Double.BYTES - cells]);
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(values.porePressures()).get(values.state());
        return values;
    }

    private static <T> void write(Map<String, T> named, Function<T, double[]> numbers, DataOutputStream out)
            throws IOException {
        out.writeInt(named.size());
        for (Map.Entry<String, T> entry : named.entrySet()) {
            out.writeUTF(entry.getKey());
            for (double number : numbers.apply(entry.getValue())) {
                out.writeDouble(number);
            }
        }
    }

    private static <T> Map<String, T> read(DataInputStream in, int count, Function<double[], T> maker)
            throws IOException {
        Map<String, T> named = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            named.put(in.readUTF(), maker.apply(StepCodec.numbers(in, count)));
        }
        return named;
    }
}
