package ddr.contact.impl.mesh.vtu;

import java.io.IOException;

/** One block in LZ4's block format: runs of literal bytes, each followed by a copy of earlier output. */
final class Lz4Block {
    private static final int NIBBLE = 15;
    private static final int SHORTEST_COPY = 4;

    private final byte[] packed;
    private int at;

    Lz4Block(byte[] packed) {
        this.packed = packed;
    }

    void unpack(byte[] target, int offset, int length) throws IOException {
        int done = 0;
        while (true) {
            int token = next();
            long literals = length(token >>> 4);
            check(literals <= length - done && literals <= packed.length - at);
            System.arraycopy(packed, at, target, offset + done, (int) literals);
            at += (int) literals;
            done += (int) literals;
            if (at == packed.length) {
                check(done == length);
                return;
            }
            int distance = next() | next() << Byte.SIZE;
            long copied = SHORTEST_COPY + length(token & NIBBLE);
            check(distance > 0 && distance <= done && copied <= length - done);
            // Byte by byte, since the copy may overlap itself.
            for (int end = done + (int) copied; done < end; done++) {
                target[offset + done] = target[offset + done - distance];
            }
        }
    }

    private long length(int nibble) throws IOException {
        long length = nibble;
        for (boolean more = nibble == NIBBLE; more; ) {
            int extra = next();
            length += extra;
            more = extra == 0xff;
        }
        return length;
    }

    private int next() throws IOException {
        check(at < packed.length);
        return packed[at++] & 0xff;
    }

    private static void check(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("The LZ4 block is damaged.");
        }
    }
}
