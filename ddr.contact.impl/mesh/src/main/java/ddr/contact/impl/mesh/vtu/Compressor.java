package ddr.contact.impl.mesh.vtu;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** Unpacks one block of an array. */
@FunctionalInterface
interface Compressor {
    /** In kilobytes; enough for the dictionary of LZMA's highest level. */
    int LZMA_MEMORY = 70_000;

    /** Fills exactly {@code length} bytes of the target, or fails. */
    void unpack(byte[] packed, byte[] target, int offset, int length) throws IOException;

    static Compressor of(String name, Tag root) {
        return switch (name) {
            case "vtkZLibDataCompressor" ->
                (packed, target, offset, length) ->
                        drain(new InflaterInputStream(new ByteArrayInputStream(packed)), target, offset, length);
            case "vtkLZMADataCompressor" -> lzma();
            case "vtkLZ4DataCompressor" ->
                (packed, target, offset, length) -> new Lz4Block(packed).unpack(target, offset, length);
            default ->
                throw root.mistake("The compressor " + Tag.quoted(name)
                        + " is unknown. Save the file with zlib, LZ4, LZMA or none.");
        };
    }

    private static Compressor lzma() {
        // Each small block would otherwise allocate a dictionary of many megabytes.
        BasicArrayCache cache = new BasicArrayCache();
        return (packed, target, offset, length) -> drain(
                new SingleXZInputStream(new ByteArrayInputStream(packed), LZMA_MEMORY, cache), target, offset, length);
    }

    private static void drain(InputStream stream, byte[] target, int offset, int length) throws IOException {
        try (stream) {
            // Reading on to the end verifies the checksum.
            if (stream.readNBytes(target, offset, length) < length || stream.read() >= 0) {
                throw new IOException("The block has another size than its header says.");
            }
        }
    }
}
