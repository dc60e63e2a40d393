package ddr.contact.impl.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns the bytes of a text file into text, whichever system saved it. */
public final class Decoding {
    private Decoding() {}

    /** Returns tidy text from any Unicode encoding. Otherwise each line that is not UTF-8 is taken as Windows-1252. */
    public static String text(byte[] bytes) {
        return tidy(unicode(bytes)
                .orElseGet(() -> Arrays.stream(new String(bytes, ISO_8859_1).split("\n", -1))
                        .map(line -> line.getBytes(ISO_8859_1))
                        .map(line -> decode(line, UTF_8).orElseGet(() -> western(line)))
                        .collect(Collectors.joining("\n"))));
    }

    /** A text starts with a byte-order mark or an ASCII character, so its first bytes give away a wide encoding. */
    public static Optional<String> unicode(byte[] bytes) {
        int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || (head & 0x00FFFFFF) == 0) {
            return Optional.of(new String(bytes, Charset.forName("UTF-32LE")));
        }
        if (head >>> 16 == 0) {
            return Optional.of(new String(bytes, Charset.forName("UTF-32BE")));
        }
        if (head >>> 16 == 0xFFFE || (head & 0x00FF0000) == 0) {
            return Optional.of(new String(bytes, UTF_16LE));
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return Optional.of(new String(bytes, UTF_16BE));
        }
        return head >>> 8 == 0xEFBBBF ? Optional.of(new String(bytes, UTF_8)) : decode(bytes, UTF_8);
    }

    /** Returns the text, unless the bytes are not in that encoding. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Reads bytes as Windows-1252. */
    public static String western(byte[] bytes) {
        String alphabet = westernAlphabet();
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte code : bytes) {
            text.append(alphabet.charAt(code & 0xFF));
        }
        return text.toString();
    }

    /** Returns a different character for each byte, even for the five that Windows-1252 leaves out, so that decoding can be undone. */
    public static String westernAlphabet() {
        Charset western = Charset.forName("windows-1252");
        StringBuilder alphabet = new StringBuilder();
        for (int code = 0; code < 256; code++) {
            byte[] one = {(byte) code};
            String letter = new String(one, western);
            alphabet.append(letter.equals("\uFFFD") ? new String(one, ISO_8859_1) : letter);
        }
        return alphabet.toString();
    }

    /** Drops byte-order marks, which joined files have in the middle too, and the end-of-file mark of DOS. */
    public static String tidy(String text) {
        String lines = text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return lines.endsWith("\u001A") ? lines.substring(0, lines.length() - 1) : lines;
    }
}
