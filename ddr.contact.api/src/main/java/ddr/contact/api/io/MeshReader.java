package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one mesh format. The {@link MeshLoader} asks each such service, by ranking, whether it knows a file. */
@ConsumerType
public interface MeshReader {
    /** Returns the format's name for messages, such as {@code Gmsh .msh}. */
    String format();

    /** Tells whether a file is in this format, from up to its first 4096 bytes after unpacking. */
    boolean recognises(byte[] head);

    /**
     * Reads a mesh. The loader adds the file's name to any mistake.
     *
     * @param content the whole unpacked file, which the caller closes
     * @param hints settings that only some formats need, such as {@link MeshLoader#GROUP_ARRAY}
     * @throws InputException if the content is wrong
     */
    Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException;
}
