package ddr.contact.impl.geometry;

import ddr.contact.api.InputException;
import ddr.contact.impl.geometry.gmsh.NamedMesh;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that keeps a geometry's script and mesh. The script starts with a digest of all that the mesh depends on. */
final class KeptMesh implements Closeable {
    private static final String MARK = "// DDR Contact ";
    private static final String SCRIPT = "model.geo";
    private static final String MESH = "model.msh";
    private static final String NOTES = "notes.txt";

    private final Path folder;
    private final String heading;
    private @Nullable Path workshop;

    KeptMesh(Path folder, String description) {
        this.folder = folder;
        try {
            heading = MARK
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256")
                                    .digest(description.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has SHA-256.", e);
        }
    }

    Path mesh() {
        return folder.resolve(MESH);
    }

    /** Returns what was said of the mesh when it was made, if it is there and up to date. */
    Optional<List<String>> notes() throws IOException {
        return firstLine().equals(heading) && Files.isRegularFile(mesh()) && Files.isRegularFile(folder.resolve(NOTES))
                ? Optional.of(Files.readAllLines(folder.resolve(NOTES)))
                : Optional.empty();
    }

    /** Returns a file in a private folder, so that a run that fails or is stopped leaves the kept mesh as it was. */
    Path scratch(String name) throws IOException {
        if (workshop == null) {
            if (Stream.of(SCRIPT, MESH, NOTES).anyMatch(kept -> Files.exists(folder.resolve(kept)))
                    && !firstLine().startsWith(MARK)) {
                throw new InputException(
                        folder
                                + " holds files that DDR Contact did not write. Move them, or choose another folder with --out.");
            }
            workshop = Files.createTempDirectory(Files.createDirectories(folder), ".meshing");
        }
        return workshop.resolve(name);
    }

    Path writeScript(String text) throws IOException {
        return Files.writeString(scratch(SCRIPT), heading + "\n" + text);
    }

    /** The script vouches for the other files, so it is made void first and comes last. */
    void keep(NamedMesh mesh, List<String> notes) throws IOException {
        mesh.write(scratch(MESH));
        Files.write(scratch(NOTES), notes);
        Files.writeString(folder.resolve(SCRIPT), MARK + "\n");
        for (String name : List.of(MESH, NOTES, SCRIPT)) {
            Files.move(scratch(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (workshop != null) {
            try (Stream<Path> files = Files.list(workshop)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(workshop);
        }
    }

    private String firstLine() throws IOException {
        if (!Files.isRegularFile(folder.resolve(SCRIPT))) {
            return "";
        }
        try (BufferedReader script = Files.newBufferedReader(folder.resolve(SCRIPT), StandardCharsets.ISO_8859_1)) {
            return Objects.requireNonNullElse(script.readLine(), "");
        }
    }
}
