package ddr.contact.mesh.gmsh;

import java.io.IOException;

/** Numbers as the machine that wrote them held them. */
final class BinaryNumbers extends SectionNumbers {
    private final int sizeBytes;
    private final boolean bigEndian;

    /** Reads the integer 1 that tells the byte order. */
    BinaryNumbers(Input input, int sizeBytes) throws IOException {
        super(input);
        this.sizeBytes = sizeBytes;
        input.markBinary();
        int one = (int) littleEndian(Integer.BYTES);
        bigEndian = one != 1;
        if (bigEndian && Integer.reverseBytes(one) != 1) {
            throw input.mistake(
                    "The header says that the file is binary, but its byte-order mark is damaged. Save the mesh again, and"
                            + " keep it out of text editors.");
        }
    }

    @Override
    long integer() throws IOException {
        return (int) unsigned(Integer.BYTES);
    }

    @Override
    long size() throws IOException {
        return unsigned(sizeBytes);
    }

    @Override
    double real() throws IOException {
        return Double.longBitsToDouble(unsigned(Double.BYTES));
    }

    @Override
    void endRecord() {
        // Binary records have no end mark.
    }

    private long unsigned(int bytes) throws IOException {
        long value = littleEndian(bytes);
        return bigEndian ? Long.reverseBytes(value) >>> (Long.SIZE - Byte.SIZE * bytes) : value;
    }

    private long littleEndian(int bytes) throws IOException {
        long value = 0;
        for (int k = 0; k < bytes; k++) {
            value |= (long) input.nextByte() << (Byte.SIZE * k);
        }
        return value;
    }
}
