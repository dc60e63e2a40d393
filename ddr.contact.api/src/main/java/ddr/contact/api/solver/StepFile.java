package ddr.contact.api.solver;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a long run, kept in a file so that memory does not grow with their number. Reconstructions are left out. The file is
 * scratch: only the version that wrote it need read it. One thread appends, and any may read.
 */
public final class StepFile implements Closeable {
    /** A checksum of all but the rock, the lengths of the head and of the faces, whether the rock follows, and the length of the flow. */
    private static final int PREFIX = 5 * Integer.BYTES;

    private static final int CHUNK = 1 << 13;

    private final FileChannel channel;
    private final StepCodec codec;
    private final int displacements;
    private final int stresses;
    private long[] starts = new long[16];
    private int count;

    /**
     * Opens a file, or creates it. Steps that it holds must be of the same problem; one that was cut short is dropped.
     *
     * @param outline gives the mesh and the fractures
     */
    public StepFile(Path file, Solution outline) throws IOException {
        codec = new StepCodec(outline);
        displacements = 3 * outline.split().vertexCount();
        stresses = 6 * outline.split().mesh().cellCount();
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            for (long end = endOfWholeStep(0); end > 0; end = endOfWholeStep(end)) {
                register(end);
            }
            channel.truncate(starts[count]);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** Adds a step, with its rock or without. */
    public void append(Step step, boolean withRock) throws IOException {
        byte[] head = codec.head(step);
        byte[] faces = codec.faces(step.faceValues());
        byte[] flow = FlowCodec.bytes(step.flowValues());
        ByteBuffer record = ByteBuffer.allocate(PREFIX + head.length + faces.length + flow.length);
        record.putInt(0)
                .putInt(head.length)
                .putInt(faces.length)
                .putInt(withRock ? 1 : 0)
                .putInt(flow.length)
                .put(head)
                .put(faces)
                .put(flow);
        record.putInt(0, checksum(record.array()));
        long end = transfer(record.flip(), starts[count], true);
        if (withRock) {
            end = transfer(step.rock().displacements(), end, true);
            end = transfer(step.rock().stresses(), end, true);
        }
        register(end);
    }

    /**
     * Returns the steps so far, as a list that never changes and reads each when it is asked for. It works until this is closed, even
     * if the file is deleted. If this is never closed, the file is let go once nothing refers to it or its steps.
     */
    public List<Step> steps() {
        return new Steps(starts, count);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void register(long end) {
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++count] = end;
    }

    /** Returns 0 unless a whole step starts here. */
    private long endOfWholeStep(long start) throws IOException {
        if (start + PREFIX > channel.size()) {
            return 0;
        }
        ByteBuffer prefix = ByteBuffer.wrap(read(start, PREFIX));
        long checked = (long) PREFIX + prefix.getInt(4) + prefix.getInt(8) + prefix.getInt(16);
        long end = start + checked + (prefix.getInt(12) == 0 ? 0 : Double.BYTES * ((long) displacements + stresses));
        boolean fits = checked > PREFIX && checked < Integer.MAX_VALUE && end <= channel.size();
        return fits && checksum(read(start, (int) checked)) == prefix.getInt(0) ? end : 0;
    }

    private static int checksum(byte[] record) {
        CRC32 sum = new CRC32();
        sum.update(record, Integer.BYTES, record.length - Integer.BYTES);
        return (int) sum.getValue();
    }

    private Step step(long start) throws IOException {
        ByteBuffer prefix = ByteBuffer.wrap(read(start, PREFIX));
        long faces = start + PREFIX + prefix.getInt(4);
        long flow = faces + prefix.getInt(8);
        long rock = flow + prefix.getInt(16);
        return codec.step(
                start,
                read(start + PREFIX, prefix.getInt(4)),
                new Lazy<>(() -> codec.faces(read(faces, prefix.getInt(8)))),
                prefix.getInt(12) == 0 ? null : new Lazy<>(() -> rock(rock)),
                new Lazy<>(() -> FlowCodec.values(read(flow, prefix.getInt(16)), stresses / 6)));
    }

    private RockValues rock(long start) throws IOException {
        RockValues rock = new RockValues(new double[displacements], new double[stresses]);
        transfer(rock.stresses(), transfer(rock.displacements(), start, false), false);
        return rock;
    }

    private byte[] read(long start, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        transfer(buffer, start, false);
        return buffer.array();
    }

    private long transfer(double[] values, long start, boolean writing) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * CHUNK).order(ByteOrder.LITTLE_ENDIAN);
        DoubleBuffer numbers = buffer.asDoubleBuffer();
        long at = start;
        for (int from = 0; from < values.length; from += CHUNK) {
            int length = Math.min(CHUNK, values.length - from);
            if (writing) {
                numbers.put(0, values, from, length);
            }
            at = transfer(buffer.clear().limit(Double.BYTES * length), at, writing);
            if (!writing) {
                numbers.get(0, values, from, length);
            }
        }
        return at;
    }

    /** Returns where it ended. A pending interrupt is set aside, since it would close the channel for every reader. */
    private long transfer(ByteBuffer buffer, long start, boolean writing) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            while (buffer.hasRemaining()) {
                long at = start + buffer.position();
                if ((writing ? channel.write(buffer, at) : channel.read(buffer, at)) < 0) {
                    throw new IOException("The file of steps has been cut short.");
                }
            }
            return start + buffer.limit();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private interface Reading<T> {
        T read() throws IOException;
    }

    private static final class Lazy<T> implements Supplier<T> {
        private final Reading<T> reading;
        private volatile @Nullable T value;

        Lazy(Reading<T> reading) {
            this.reading = reading;
        }

        @Override
        public T get() {
            T known = value;
            if (known == null) {
                try {
                    known = reading.read();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                value = known;
            }
            return known;
        }
    }

    /** Remembers the step asked for last, since callers tend to ask again for each cell. */
    final class Steps extends AbstractList<Step> implements RandomAccess {
        private final long[] offsets;
        private final int size;
        private int lastIndex = -1;
        private Supplier<Step> last = () -> get(0);

        private Steps(long[] offsets, int size) {
            this.offsets = offsets;
            this.size = size;
        }

        @Override
        public synchronized Step get(int index) {
            if (Objects.checkIndex(index, size) != lastIndex) {
                last = new Lazy<>(() -> step(offsets[index]));
                lastIndex = index;
            }
            return last.get();
        }

        @Override
        public int size() {
            return size;
        }
    }
}
