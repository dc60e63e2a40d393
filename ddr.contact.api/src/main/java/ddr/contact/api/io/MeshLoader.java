package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Opens mesh files, gzipped or not, with the {@link MeshReader} that recognises their content. */
@ProviderType
public interface MeshLoader {
    /** The hint that names the cell array which holds the groups of a VTU file. */
    String GROUP_ARRAY = "group_array";

    /** The hint by which the loader tells a reader the path of the file, for formats that name other files. */
    String FILE = "file";

    /**
     * Reads a mesh file.
     *
     * @param hints settings that only some formats need
     * @throws InputException if the file is missing, unreadable, in no known format or wrong
     */
    Mesh load(Path file, Map<String, String> hints, Monitor monitor);
}
