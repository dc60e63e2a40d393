package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.Monitor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Finds and unpacks the bytes of binary arrays, inline or appended. */
final class BinaryData {
    /** Even a regular grid under LZMA shrinks less than this. */
    private static final int MAX_RATIO = 1000;

    private static final long ANY_RATIO_BELOW = 32L << 20;
    private static final int MAX_ARRAY_SIZE = 2_000_000_000;

    private final VtuDocument document;
    private final Monitor monitor;
    private final ByteOrder order;
    private long allowance;

    BinaryData(VtuDocument document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        order = document.root.get("byte_order", "").equals("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        allowance = Math.max(ANY_RATIO_BELOW, (long) MAX_RATIO * document.bytes.length);
    }

    ByteBuffer read(Tag array) {
        Source source = source(array);
        String compressor = document.root.get("compressor", "");
        if (compressor.isEmpty()) {
            return ByteBuffer.wrap(source.take(charge(array, header(source, 1)[0])))
                    .order(order);
        }
        try {
            return ByteBuffer.wrap(unpack(array, source, Compressor.of(compressor, document.root)))
                    .order(order);
        } catch (IOException e) {
            throw array.mistake("The compressed data is damaged. Copy or save the file again.");
        }
    }

    private Source source(Tag array) {
        String format = array.get("format", "");
        if (format.equals("binary")) {
            return new Source(array, array.text().toString().getBytes(StandardCharsets.ISO_8859_1), 0, false);
        }
        if (!format.equals("appended")) {
            throw array.mistake("The format " + Tag.quoted(format) + " is unknown. Use ascii, binary or appended.");
        }
        if (document.appendedStart < 0) {
            throw array.mistake("The file has no AppendedData for this array. Save the mesh again.");
        }
        long start = (long) document.appendedStart + array.count("offset", Integer.MAX_VALUE);
        return new Source(array, document.bytes, start, document.appendedIsRaw);
    }

    /** The header gives the number of blocks, their size, the size of the last if it differs, and the packed size of each. */
    private byte[] unpack(Tag array, Source source, Compressor compressor) throws IOException {
        long[] layout = header(source, 3);
        long[] packedSizes = header(source, layout[0]);
        long lastSize = layout[2] == 0 ? layout[1] : layout[2];
        if (packedSizes.length > 0 && (layout[1] <= 0 || lastSize < 0 || lastSize > layout[1])) {
            throw new IOException("Impossible block sizes.");
        }
        double size = packedSizes.length == 0 ? 0 : (packedSizes.length - 1.0) * (double) layout[1] + (double) lastSize;
        int total = charge(array, (long) size);
        // The blocks must be there before their claim on memory is believed.
        List<byte[]> blocks = Arrays.stream(packedSizes).mapToObj(source::take).toList();
        byte[] bytes = new byte[total];
        int at = 0;
        for (byte[] block : blocks) {
            monitor.checkCancelled();
            int length = (int) Math.min(layout[1], bytes.length - at);
            compressor.unpack(block, bytes, at, length);
            at += length;
        }
        return bytes;
    }

    private long[] header(Source source, long count) {
        Scalar type = Scalar.of(document.root, "header_type", "UInt32");
        ByteBuffer bytes = ByteBuffer.wrap(source.take(Math.max(-1, Math.min(count, Integer.MAX_VALUE)) * type.bytes))
                .order(order);
        long[] values = new long[(int) count];
        for (int k = 0; k < values.length; k++) {
            values[k] = (long) type.next(bytes);
        }
        return values;
    }

    /** Counts all arrays together, since many can name the same stored bytes. */
    private int charge(Tag array, long size) {
        if (size < 0 || size > Math.min(allowance, MAX_ARRAY_SIZE)) {
            throw array.mistake("The header claims " + size + " bytes, past the limit of 2 GB for an array and "
                    + MAX_RATIO + " times the"
                    + " file's size for all. If the file is not damaged, save it without compression.");
        }
        allowance -= size;
        return (int) size;
    }
}
