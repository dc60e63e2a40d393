package ddr.contact.impl.results.format;

import ddr.contact.api.Vector3;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;

/** Streams little-endian numbers as base64, in blocks of a fixed size. */
public final class Base64Numbers {
    /** A multiple of three, so that only the last block is padded. */
    private static final int BLOCK = 3 << 14;

    private final OutputStream out;
    private final byte[] block = new byte[BLOCK];
    private final byte[] encoded = new byte[BLOCK / 3 * 4];
    private int filled;

    /** Writes to a stream, which it leaves open. */
    public Base64Numbers(OutputStream out) {
        this.out = out;
    }

    /** Adds one byte. */
    public void uint8(int value) throws IOException {
        block[filled++] = (byte) value;
        if (filled == BLOCK) {
            emit(block);
        }
    }

    /** Adds four bytes. */
    public void int32(int value) throws IOException {
        if (filled + Integer.BYTES < BLOCK) {
            block[filled] = (byte) value;
            block[filled + 1] = (byte) (value >> 8);
            block[filled + 2] = (byte) (value >> 16);
            block[filled + 3] = (byte) (value >> 24);
            filled += Integer.BYTES;
        } else {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                uint8(value >> shift);
            }
        }
    }

    /** Adds eight bytes. */
    public void int64(long value) throws IOException {
        int32((int) value);
        int32((int) (value >> Integer.SIZE));
    }

    /** Adds a number, rounded to single precision. */
    public void float32(double value) throws IOException {
        int32(Float.floatToRawIntBits((float) value));
    }

    /** Adds a number. */
    public void float64(double value) throws IOException {
        int64(Double.doubleToRawLongBits(value));
    }

    /** Adds three numbers. */
    public void float64(Vector3 value) throws IOException {
        float64(value.x());
        float64(value.y());
        float64(value.z());
    }

    /** Ends one base64 text; the next number starts another. */
    public void finish() throws IOException {
        emit(Arrays.copyOf(block, filled));
    }

    private void emit(byte[] bytes) throws IOException {
        out.write(encoded, 0, Base64.getEncoder().encode(bytes, encoded));
        filled = 0;
    }
}
