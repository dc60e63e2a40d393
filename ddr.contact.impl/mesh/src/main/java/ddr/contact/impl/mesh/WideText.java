package ddr.contact.impl.mesh;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;

/** Text in UTF-16 or UTF-32, as Windows tools write it, turned into UTF-8. */
final class WideText extends BlockStream {
    private static final int CHUNK = 8192;

    private final Reader text;
    private final char[] chars = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    WideText(InputStream content, Charset charset) {
        text = new InputStreamReader(content, charset);
    }

    /** Returns the wide encoding in which a file starts with plain text, after a byte-order mark or without one. */
    static Optional<Charset> charsetOf(byte[] head) {
        return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
                .map(Charset::forName)
                .filter(charset -> new String(head, charset).matches("(?s)\\uFEFF|\\uFEFF?[\\s!-~]{2}.*"))
                .findFirst();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            int count = text.read(chars, 0, CHUNK);
            if (count < 0) {
                return -1;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, text.read(chars, count, 1));
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }
}
