package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Reads case files. */
@ProviderType
public interface CaseReader {
    /**
     * Reads a case and its mesh.
     *
     * @throws InputException with every mistake found, each with its line
     */
    Case read(Path file, CaseOptions options, Monitor monitor);

    /**
     * Reads no more of a case than its mesh needs, and returns that with the case's own groups.
     *
     * @throws InputException with every mistake found
     */
    default Mesh mesh(Path file, CaseOptions options, Monitor monitor) {
        return read(file, options, monitor).problem().mesh();
    }

    /** Returns the text of a commented starter case that names the mesh's groups and refers to it by the given path. */
    String starter(Mesh mesh, String meshPath);
}
