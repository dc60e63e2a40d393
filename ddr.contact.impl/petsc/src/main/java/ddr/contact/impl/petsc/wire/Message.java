package ddr.contact.impl.petsc.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers and arrays on their way to another process. {@link Received} reads them back in the same order. */
public final class Message {
    private ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    public static Message of(Order order) {
        return new Message().put(order.ordinal());
    }

    /** Starts an answer: with nothing if all went well, and otherwise with what went wrong. */
    public static Message answer(String failure) {
        return new Message().put(failure.chars().toArray());
    }

    public Message put(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Message put(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Message put(int[] values) {
        put(values.length)
                .room((long) Integer.BYTES * values.length)
                .asIntBuffer()
                .put(values);
        bytes.position(bytes.position() + Integer.BYTES * values.length);
        return this;
    }

    public Message put(double[] values) {
        return put(values, 0, values.length);
    }

    public Message put(double[] values, int from, int to) {
        put(to - from).room((long) Double.BYTES * (to - from)).asDoubleBuffer().put(values, from, to - from);
        bytes.position(bytes.position() + Double.BYTES * (to - from));
        return this;
    }

    public int size() {
        return bytes.position();
    }

    byte[] array() {
        return bytes.array();
    }

    private ByteBuffer room(long more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.toIntExact(size() + Math.max(size() / 2, more)))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }
}
