package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The names of physical groups. */
final class Names {
    private static final int MAX_COUNT = 1_000_000;

    /** Format 2.0 names a tag in all dimensions at once. */
    private static final int ANY_DIMENSION = -1;

    private static final Pattern PARTITION = Pattern.compile("_part\\{[\\d,]+}_physical\\{\\d+}_dim\\{3}");

    private final MeshBuilder builder;
    private final List<Name> names = new ArrayList<>();

    Names(MeshBuilder builder) {
        this.builder = builder;
    }

    void read(TextNumbers text) throws IOException {
        int count = text.count(text.size(), MAX_COUNT - names.size(), "group names");
        for (int k = 0; k < count; k++) {
            int first = text.small();
            boolean hasDimension = !text.input.atLineEnd() && "+-0123456789".indexOf(text.input.peek()) >= 0;
            int tag = hasDimension ? text.small() : first;
            String name = decode(text.input.restOfLine());
            names.add(new Name(hasDimension ? first : ANY_DIMENSION, Math.abs(tag), name));
        }
    }

    boolean includes(int dimension) {
        return names.stream().anyMatch(name -> name.dimension == dimension);
    }

    void apply(Elements elements) {
        if (names.stream()
                .anyMatch(name -> PARTITION.matcher(name.text).matches() && elements.fills(name.dimension, name.tag))) {
            builder.defect(
                    "The groups of this mesh are those of its partitions, and the named ones are empty. Save it in format 4.1, or with Mesh.PartitionOldStyleMsh2 = 1.");
        }
        for (Name name : names) {
            for (int dimension = 1; dimension <= 3; dimension++) {
                if (name.dimension == dimension
                        || (name.dimension == ANY_DIMENSION && dimension > 1 && elements.fills(dimension, name.tag))) {
                    builder.name(dimension, name.tag, name.text);
                }
            }
        }
    }

    /** Gmsh passes on the bytes of the script, so a name is in whatever encoding the script's editor used. */
    private String decode(byte[] bytes) {
        try {
            return unquoted(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException e) {
            String name = unquoted(new String(bytes, Charset.forName("windows-1252")));
            builder.warning("A group's name is not in UTF-8 and was read as Windows-1252: \"" + name
                    + "\". If that looks wrong, call the" + " group by its number or save the .geo script as UTF-8.");
            return name;
        }
    }

    private static String unquoted(String line) {
        String text = line.strip();
        int close = text.lastIndexOf('"');
        return text.startsWith("\"") && close > 0 ? text.substring(1, close) : text;
    }

    private record Name(int dimension, int tag, String text) {}
}
