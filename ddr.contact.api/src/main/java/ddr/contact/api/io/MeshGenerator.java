package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Meshes a {@link Geometry}. */
@ConsumerType
public interface MeshGenerator {
    /**
     * Returns a mesh file for the {@link MeshLoader}, with a group for each surface, layer and side of the box, and {@code rock} for all
     * cells. Repairs to the geometry are reported as warnings.
     *
     * @param folder where to keep the file. One that is there from the same geometry is used again.
     * @throws InputException if the geometry cannot be meshed, naming the surfaces and the place
     */
    Path generate(Geometry geometry, Path folder, Monitor monitor);
}
