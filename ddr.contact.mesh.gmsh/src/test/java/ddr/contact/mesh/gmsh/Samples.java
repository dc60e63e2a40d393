package ddr.contact.mesh.gmsh;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The files that Gmsh saved from the scripts beside them. */
final class Samples {
    private Samples() {}

    static byte[] bytes(String name) throws IOException {
        try (InputStream stream = Samples.class.getResourceAsStream(name + ".msh")) {
            return stream.readAllBytes();
        }
    }

    static Mesh read(byte[] content) throws IOException {
        return new GmshReader().read(new ByteArrayInputStream(content), Map.of(), Monitor.NONE);
    }
}
