package ddr.contact.impl.petsc.wire;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/**
 * What a rank needs to join: where the root listens, and the token that admits it. It passes through a file that only the user can read.
 *
 * @param library PETSc's shared library, or nothing for the usual names
 */
public record Ticket(String host, int port, String token, String library) {
    public static Ticket read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        return new Ticket(lines.get(0), Integer.parseInt(lines.get(1)), lines.get(2), lines.get(3));
    }

    public void write(Path file) throws IOException {
        Files.write(
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))),
                List.of(host, Integer.toString(port), token, library));
    }

    public byte[] tokenBytes() {
        return token.getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
