package ddr.contact.mesh.gmsh;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The reader of Gmsh's {@code .msh} files. */
@Component
public final class GmshReader implements MeshReader {
    /** Any section may come before the header, and may be longer than the part of the file that is shown. */
    private static final Pattern START =
            Pattern.compile("\\A\\uFEFF?\\s*\\$[A-Z]\\w*[ \\t]*[\\r\\n]|(?m)^\\$MeshFormat\\b");

    @Override
    public String format() {
        return "Gmsh .msh";
    }

    @Override
    public boolean recognises(byte[] head) {
        return START.matcher(new String(head, StandardCharsets.UTF_8)).find();
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException {
        MeshBuilder builder = new MshFile(new Input(content, monitor)).read();
        if (hints.containsKey(MeshLoader.GROUP_ARRAY)) {
            builder.warning(
                    MeshLoader.GROUP_ARRAY + " has no effect on a Gmsh file, whose groups are its physical groups.");
        }
        return builder.build(monitor);
    }
}
