package ddr.contact.impl.exodus;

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

/** The reader of {@code .exo}, {@code .e} and {@code .g} files. */
@Component
public final class ExodusReader implements MeshReader {
    private static final int LARGEST = 2_000_000_000;
    private static final Pattern MAGIC = Pattern.compile("\\x89HDF|CDF[\\x01\\x02\\x05]");

    @Override
    public String format() {
        return "Exodus II";
    }

    @Override
    public boolean recognises(byte[] head) {
        return MAGIC.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException {
        byte[] bytes = content.readNBytes(LARGEST);
        if (content.read() >= 0) {
            throw new InputException(
                    "The file is past the limit of 2 GB for Exodus II. Save the mesh without results.");
        }
        return new ExodusMesh(
                        bytes.length > 0 && bytes[0] == 'C' ? new ClassicNetCdf(bytes) : new Hdf5NetCdf(bytes), monitor)
                .read();
    }
}
