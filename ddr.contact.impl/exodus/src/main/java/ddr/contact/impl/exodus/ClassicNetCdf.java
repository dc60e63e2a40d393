package ddr.contact.impl.exodus;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A file in netCDF's classic, 64-bit offset or 64-bit data format, as Unidata's file format specification gives them. */
final class ClassicNetCdf implements NetCdf {
    /** The bytes of each type, by its number. */
    private static final int[] WIDTHS = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};

    private static final int CHAR = 2;
    private static final int MOST_DIMENSIONS = 8;

    private final ByteBuffer data;
    private final int version;
    private final Map<String, Stored> variables = new HashMap<>();

    ClassicNetCdf(byte[] bytes) {
        data = ByteBuffer.wrap(bytes);
        try {
            version = data.getInt() & 0xff;
            number();
            List<Long> lengths = new ArrayList<>();
            for (int k = list(); k > 0; k--) {
                name();
                lengths.add(number());
            }
            attributes();
            for (int k = list(); k > 0; k--) {
                variables.put(name(), variable(lengths));
            }
        } catch (BufferUnderflowException e) {
            throw NetCdf.damaged("its header ends early");
        }
    }

    @Override
    public boolean has(String variable) {
        return variables.containsKey(variable);
    }

    @Override
    public int[] shape(String variable) {
        return stored(variable).shape;
    }

    @Override
    public double[] values(String variable) {
        Stored stored = stored(variable);
        double count = Arrays.stream(stored.shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (stored.start < 0 || (double) stored.start + count * WIDTHS[stored.type] > data.limit()) {
            throw NetCdf.damaged(variable + " runs past its end");
        }
        data.position((int) stored.start);
        return DoubleStream.generate(() -> next(stored.type))
                .limit((long) count)
                .toArray();
    }

    @Override
    public String text(String variable, String attribute) {
        return stored(variable).attributes.getOrDefault(attribute, "");
    }

    private Stored stored(String variable) {
        return Optional.ofNullable(variables.get(variable)).orElseThrow(() -> NetCdf.damaged("it lacks " + variable));
    }

    private double next(int type) {
        return switch (type) {
            case 5 -> data.getFloat();
            case 6 -> data.getDouble();
            default ->
                switch (WIDTHS[type]) {
                    case 1 -> data.get();
                    case 2 -> data.getShort();
                    case 4 -> data.getInt();
                    default -> (double) data.getLong();
                };
        };
    }

    private Stored variable(List<Long> lengths) {
        int[] shape = new int[upTo(MOST_DIMENSIONS, number())];
        Arrays.setAll(shape, k -> upTo(Integer.MAX_VALUE, lengths.get(upTo(lengths.size() - 1, number()))));
        Map<String, String> attributes = attributes();
        int type = type();
        number();
        return new Stored(
                shape, attributes, type, version == 1 ? Integer.toUnsignedLong(data.getInt()) : data.getLong());
    }

    private Map<String, String> attributes() {
        Map<String, String> texts = new HashMap<>();
        for (int k = list(); k > 0; k--) {
            String name = name();
            int type = type();
            String value = padded(upTo(data.remaining(), number()) * (long) WIDTHS[type]);
            if (type == CHAR) {
                texts.put(name, value);
            }
        }
        return texts;
    }

    private int type() {
        return 1 + upTo(WIDTHS.length - 2, data.getInt() - 1L);
    }

    private int list() {
        data.getInt();
        return upTo(data.remaining(), number());
    }

    private String name() {
        return padded(number());
    }

    private String padded(long length) {
        byte[] bytes = new byte[upTo(data.remaining(), length)];
        data.get(bytes).get(new byte[-bytes.length & 3]);
        return new String(bytes, StandardCharsets.UTF_8).trim();
    }

    private long number() {
        return version == 5 ? data.getLong() : Integer.toUnsignedLong(data.getInt());
    }

    private static int upTo(int limit, long value) {
        if (value < 0 || value > limit) {
            throw NetCdf.damaged("its header has an impossible count");
        }
        return (int) value;
    }

    private record Stored(int[] shape, Map<String, String> attributes, int type, long start) {}
}
