package ddr.contact.impl.mesh;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/** Opens a file, unpacks it if it is gzipped, and reports how far it has been read. */
final class Unpacking {
    private static final long MAX_SIZE = 16L << 30;

    /** Meshes shrink some 3 to 20 times. A file that swells far more holds no mesh, and would only waste time or memory. */
    private static final int MAX_RATIO = 100;

    private static final long ANY_RATIO_BELOW = 32L << 20;
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int PROGRESS_STEP = 1 << 20;

    private Unpacking() {}

    static InputStream open(Path file, Monitor monitor) throws IOException {
        long size = Files.size(file);
        checkSize(size);
        Metered packed = new Metered(
                Files.newInputStream(file),
                count -> monitor.progress("read", count <= size ? (double) count / size : Double.NaN, ""));
        try {
            InputStream buffered = new BufferedInputStream(packed, BUFFER_SIZE);
            return new Metered(isGzip(buffered) ? new GZIPInputStream(buffered, BUFFER_SIZE) : buffered, count -> {
                monitor.checkCancelled();
                checkSize(count);
                checkRatio(count, packed.count);
            });
        } catch (IOException | RuntimeException e) {
            packed.close();
            throw e;
        }
    }

    private static boolean isGzip(InputStream stream) throws IOException {
        stream.mark(2);
        int magic = stream.read() | stream.read() << Byte.SIZE;
        stream.reset();
        return magic == GZIPInputStream.GZIP_MAGIC;
    }

    private static void checkSize(long size) {
        if (size > MAX_SIZE) {
            throw new InputException("The file is past the limit of " + (MAX_SIZE >> 30)
                    + " GB, unpacked. Save the mesh in binary and" + " without results.");
        }
    }

    private static void checkRatio(long unpacked, long packed) {
        if (unpacked > ANY_RATIO_BELOW && unpacked > MAX_RATIO * packed) {
            throw new InputException("The file unpacks past the limit of " + MAX_RATIO
                    + " times its size. If it really is a mesh, unpack it" + " yourself with gunzip.");
        }
    }

    /** Tells a listener the number of bytes so far, at every megabyte. */
    private static final class Metered extends BlockStream {
        private final InputStream source;
        private final LongConsumer listener;
        private long count;

        Metered(InputStream source, LongConsumer listener) {
            this.source = source;
            this.listener = listener;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = source.read(target, offset, length);
            long before = count;
            count += Math.max(0, read);
            if (count / PROGRESS_STEP != before / PROGRESS_STEP) {
                listener.accept(count);
            }
            return read;
        }

        /** Before Java 23 the gzip stream looks for a further member only if this is positive. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
