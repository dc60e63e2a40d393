package ddr.contact.impl.casefile.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The decoded text of a case file.
 *
 * @param text the text, with no byte-order mark and with a line feed ending each line
 * @param legacy whether the file was in no Unicode encoding, and so was read as Windows-1252
 */
public record CaseText(String text, boolean legacy) {
    /** The size of the largest file, in bytes. */
    public static final int LARGEST = 1 << 20;

    private static final Pattern LETTER_AND_BACKSLASH = Pattern.compile("[^\\x00-\\x7F]\\\\");
    private static final String WESTERN = "windows-1252";
    private static final List<String> OTHER_CODE_PAGES = List.of(
            // One stray byte, as in a comment, makes a file in UTF-8 look as if it were not.
            "UTF-8",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-1258",
            "IBM850",
            "IBM866",
            "x-MacRoman",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "x-windows-950");

    /** Reads a file, or throws an {@link InputException} if it cannot be a case. */
    public static CaseText read(Path file) {
        byte[] bytes = bytes(file);
        Optional<String> unicode = unicode(bytes);
        String text = unicode.orElseGet(() -> western(bytes));
        if (text.startsWith("$MeshFormat") || text.startsWith("<?xml") || text.startsWith("<VTKFile")) {
            throw new InputException(
                    file + ": This is a mesh, not a case file. The command init prints a case to start from.");
        }
        if (text.indexOf(0) >= 0) {
            throw new InputException(file
                    + ": This is not a text file; a case file is TOML. Given a mesh, the command init prints one.");
        }
        if (bytes.length > LARGEST) {
            throw new InputException(file
                    + ": A case file may hold at most 1 MiB. Name many groups at once with a glob, such as \"F*\".");
        }
        return new CaseText(tidy(text), unicode.isEmpty());
    }

    /** Tells whether a backslash may be the second byte of a letter, as in Shift-JIS, GBK and Big5. */
    public boolean mayHideBackslash() {
        return legacy && LETTER_AND_BACKSLASH.matcher(text).find();
    }

    /** Returns what a name from the text may stand for: itself first, and then its readings in other code pages, if any apply. */
    public List<String> readings(String name) {
        if (!legacy) {
            return List.of(name);
        }
        String alphabet = westernAlphabet();
        byte[] bytes = new byte[name.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) alphabet.indexOf(name.charAt(i));
        }
        Stream<String> others = OTHER_CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .flatMap(page -> decode(bytes, Charset.forName(page)).stream());
        return Stream.concat(Stream.of(name), others).distinct().toList();
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(
                    file + ": This is a folder; name the case file in it, such as " + file.resolve("case.toml") + ".");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return stream.readNBytes(LARGEST + 1);
        } catch (NoSuchFileException e) {
            throw new InputException(
                    file + ": The case file does not exist." + FileNames.suggestion(file) + " Check the path.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": The case file may not be read; check its permissions.", e);
        } catch (IOException e) {
            throw new InputException(
                    file + ": The case file cannot be read (" + e.getMessage() + "); check the path.", e);
        }
    }

    /** A case starts with a byte-order mark or an ASCII character, so its first bytes give away a wide encoding. */
    private static Optional<String> unicode(byte[] bytes) {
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

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String western(byte[] bytes) {
        String alphabet = westernAlphabet();
        StringBuilder text = new StringBuilder(bytes.length);
        for (byte code : bytes) {
            text.append(alphabet.charAt(code & 0xFF));
        }
        return text.toString();
    }

    /** Returns a different character for each byte, even for the five that Windows-1252 leaves out, so that decoding can be undone. */
    private static String westernAlphabet() {
        Charset western = Charset.forName(WESTERN);
        StringBuilder alphabet = new StringBuilder();
        for (int code = 0; code < 256; code++) {
            byte[] one = {(byte) code};
            String letter = new String(one, western);
            alphabet.append(letter.equals("\uFFFD") ? new String(one, ISO_8859_1) : letter);
        }
        return alphabet.toString();
    }

    /** Drops byte-order marks, which joined files have in the middle too, and the end-of-file mark of DOS. */
    private static String tidy(String text) {
        String lines = text.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return lines.endsWith("\u001A") ? lines.substring(0, lines.length() - 1) : lines;
    }
}
