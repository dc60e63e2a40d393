package ddr.contact.impl.results.folder;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A text file that is whole after every addition: each goes, in one write, over the ending that the one before left. */
public final class GrowingFile implements Closeable {
    private final FileChannel channel;
    private long bodyEnd;

    /** Starts a new file. One that is there is unlinked and not overwritten, since finished results may share its content. */
    public GrowingFile(Path file) throws IOException {
        Files.deleteIfExists(file);
        channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** Adds to the body, and ends the file anew. No ending may be shorter than the last by more than the addition. */
    public void add(ByteArrayOutputStream addition, String ending) throws IOException {
        long start = bodyEnd;
        bodyEnd += addition.size();
        addition.writeBytes(ending.getBytes(StandardCharsets.UTF_8));
        ByteBuffer bytes = ByteBuffer.wrap(addition.toByteArray());
        while (bytes.hasRemaining()) {
            channel.write(bytes, start + bytes.position());
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
