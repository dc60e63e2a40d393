package ddr.contact.impl.petsc.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A {@link Message} that has arrived whole. */
public final class Received {
    private final ByteBuffer bytes;

    Received(byte[] content) {
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    public Order order() {
        return Order.values()[integer()];
    }

    /** The start of an answer. */
    public String failure() {
        int[] letters = integers();
        return new String(letters, 0, letters.length);
    }

    public boolean hasMore() {
        return bytes.hasRemaining();
    }

    public int integer() {
        return bytes.getInt();
    }

    public double real() {
        return bytes.getDouble();
    }

    public int[] integers() {
        int[] values = new int[integer()];
        bytes.asIntBuffer().get(values);
        bytes.position(bytes.position() + Integer.BYTES * values.length);
        return values;
    }

    public double[] reals() {
        double[] values = new double[integer()];
        bytes.asDoubleBuffer().get(values);
        bytes.position(bytes.position() + Double.BYTES * values.length);
        return values;
    }
}
