package ddr.contact.impl.studies.output;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The folder of a study. It replaces only what an earlier study wrote, and each file at one stroke. */
public final class StudyFolder {
    private static final String TABLE = "runs.csv";
    private static final String REPORT = "report.html";

    private final Path folder;

    /** Refuses a folder that cannot take the results, before anything is solved. */
    public StudyFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createFile(draft()));
            requireOurs(TABLE, RunTable.SIGNATURE);
            requireOurs(REPORT, StudyPage.SIGNATURE);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to " + folder + " (" + e.getClass().getSimpleName()
                            + "). Choose another output folder.",
                    e);
        }
    }

    public Journal journal(String fingerprint, int part, int parts) throws IOException {
        return new Journal(folder.resolve("journal"), fingerprint, part, parts);
    }

    public void write(String table, String report) throws IOException {
        for (Map.Entry<String, String> file : List.of(Map.entry(TABLE, table), Map.entry(REPORT, report))) {
            Path draft = draft();
            try {
                Files.move(
                        Files.write(draft, file.getValue().getBytes(StandardCharsets.UTF_8)),
                        folder.resolve(file.getKey()),
                        StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** Two parts may end at the same moment. */
    private Path draft() {
        return folder.resolve("." + UUID.randomUUID() + ".part");
    }

    private void requireOurs(String name, String signature) throws IOException {
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!new String(in.readNBytes(signature.length()), StandardCharsets.ISO_8859_1).equals(signature)) {
                    throw new InputException(
                            file + " was not written by a study, which needs that name. Choose another output folder.");
                }
            }
        }
    }
}
