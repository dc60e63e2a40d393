package ddr.contact.impl.casefile.text;

import ddr.contact.api.InputException;
import ddr.contact.impl.text.Decoding;
import ddr.contact.impl.text.FileNames;
import java.io.IOException;
import java.io.InputStream;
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
        Optional<String> unicode = Decoding.unicode(bytes);
        String text = unicode.orElseGet(() -> Decoding.western(bytes));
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
        return new CaseText(Decoding.tidy(text), unicode.isEmpty());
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
        String alphabet = Decoding.westernAlphabet();
        byte[] bytes = new byte[name.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) alphabet.indexOf(name.charAt(i));
        }
        Stream<String> others = OTHER_CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .flatMap(page -> Decoding.decode(bytes, Charset.forName(page)).stream());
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
}
