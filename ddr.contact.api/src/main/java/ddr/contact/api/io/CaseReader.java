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
     * Reads a case again with other parameters. Its text, and the mesh and data that those leave unchanged, are shared with the earlier
     * reading, so that a simulation can restart with the new problem.
     *
     * @throws InputException with every mistake found
     */
    default Case reread(Case earlier, CaseOptions options, Monitor monitor) {
        return read(earlier.file(), options, monitor);
    }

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
