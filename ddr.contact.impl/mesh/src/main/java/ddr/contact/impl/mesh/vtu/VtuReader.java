package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The reader of {@code .vtu} files. */
@Component
public final class VtuReader implements MeshReader {
    private static final Pattern ROOT = Pattern.compile("<VTKFile\\s[^>]*\\btype\\s*=\\s*[\"']UnstructuredGrid[\"']");

    /** The file is held in one array, since its appended data can come in any order. */
    private static final int MAX_SIZE = 2_000_000_000;

    @Override
    public String format() {
        return "VTK .vtu";
    }

    @Override
    public boolean recognises(byte[] head) {
        return ROOT.matcher(new String(head, StandardCharsets.ISO_8859_1)).find();
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException {
        Grid grid = new Grid(hints, monitor);
        GridPiece.parse(bytes(content), monitor).forEach(piece -> grid.add(piece, ""));
        return grid.build();
    }

    /** Returns all of a file that is within the limit. */
    public static byte[] bytes(InputStream content) throws IOException {
        byte[] bytes = content.readNBytes(MAX_SIZE);
        requireSize(bytes.length + (content.read() >= 0 ? 1L : 0L));
        return bytes;
    }

    /** Refuses a file of too many bytes. */
    public static void requireSize(long size) {
        if (size > MAX_SIZE) {
            throw new InputException(
                    "The file is past the limit of 2 GB for .vtu. Save it compressed, and without results.");
        }
    }
}
