package ddr.contact.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows on a small project with a history of its own that the check fails when it should. */
class PlantedChangeTest {
    private static final String UNKNOWN = "0123456789".repeat(4);

    @TempDir
    Path folder;

    private Path project;
    private String release;

    @BeforeEach
    void release() throws Exception {
        project = Files.createDirectory(folder.resolve("a project"));
        assumeTrue(new History(project).git("init").isPresent(), "There is no git.");
        Files.writeString(project.resolve("pom.xml"), "");
        write("1.0.0", "int size();");
        release = commit();
    }

    @Test
    void anUnchangedApiPasses() throws Exception {
        assertEquals(Optional.empty(), new History(project).obstacleTo(release));
        assertEquals(List.of(), violations());
    }

    @ParameterizedTest
    @CsvSource({
        "'', REMOVED api.Reader size()",
        "long size();, breaks its users",
        "int size(); int more();, breaks its users",
        "int size(); default void more() {}, set @Version to 1.1.0"
    })
    void aChangeFails(String methods, String message) throws Exception {
        write("1.0.0", methods);
        commit();

        String violations = violations().toString();
        assertTrue(violations.contains(message), violations);
    }

    @Test
    void anAdditionPassesUnderANewVersion() throws Exception {
        write("1.1.0", "int size(); default void more() {}");
        assertEquals(List.of(), violations());
    }

    @Test
    void aPackageThatIsNoLongerExportedFails() throws Exception {
        Files.delete(project.resolve(ApiComparison.SOURCES).resolve("api/package-info.java"));
        assertEquals(List.of("api is no longer exported. Bring it back."), violations());
    }

    @Test
    void aWrongCommitFailsRatherThanSkips() {
        assertThrows(IllegalArgumentException.class, () -> new History(project).obstacleTo(UNKNOWN));
        assertThrows(IllegalArgumentException.class, () -> new History(project).obstacleTo("main"));
    }

    @Test
    void aDroppedCommitGivesWayToTheOneThatNamedIt() throws Exception {
        History history = new History(project);
        assertEquals(UNKNOWN, history.surviving(UNKNOWN, "baseline.txt"));

        Files.writeString(project.resolve("baseline.txt"), UNKNOWN);
        String naming = commit();
        write("1.0.0", "");
        commit();

        assertEquals(naming, history.surviving(UNKNOWN, "baseline.txt"));
        assertEquals(release, history.surviving(release, "baseline.txt"));
    }

    @Test
    void aMissingHistorySaysSo() throws Exception {
        commit();
        Path shallow = folder.resolve("shallow");
        new History(folder)
                .git("clone", "--depth=1", project.toUri().toString(), shallow.toString())
                .orElseThrow();
        Path bare = Files.createDirectory(folder.resolve("download"));

        assertTrue(new History(shallow).obstacleTo(release).orElseThrow().contains("--unshallow"));
        assertTrue(new History(bare).obstacleTo(release).orElseThrow().contains("no git history"));
        assertTrue(new History(project).obstacleTo("none").orElseThrow().contains("names no commit"));
    }

    private List<String> violations() throws Exception {
        return ApiComparison.violations(project, release, folder.resolve("scratch"));
    }

    private void write(String version, String methods) throws IOException {
        Path api =
                Files.createDirectories(project.resolve(ApiComparison.SOURCES).resolve("api"));
        Files.writeString(
                api.resolve("package-info.java"),
                "@org.osgi.annotation.bundle.Export @org.osgi.annotation.versioning.Version(\"" + version
                        + "\") package api;");
        Files.writeString(
                api.resolve("Reader.java"),
                "package api; @org.osgi.annotation.versioning.ConsumerType public interface Reader {" + methods + "}");
    }

    private String commit() throws InterruptedException {
        History history = new History(project);
        history.git("add", ".").orElseThrow();
        history.git(
                        "-c",
                        "user.name=test",
                        "-c",
                        "user.email=test@example.invalid",
                        "commit",
                        "--no-gpg-sign",
                        "--allow-empty",
                        "--message=Change")
                .orElseThrow();
        return history.git("rev-parse", "HEAD").orElseThrow();
    }
}
