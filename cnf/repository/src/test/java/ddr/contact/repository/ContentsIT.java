package ddr.contact.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The repositories are complete, can be moved, and carry the notices of what they hold. */
class ContentsIT {
    private static final Path OSGI = Path.of("target/osgi");
    private static final Path P2 = Path.of("target/p2");
    /** The shell carries JLine's licence, and that of XZ asks for no notice. */
    private static final List<String> NEED_NO_TEXT = List.of("org.jline", "ddr.contact.impl.mesh");

    static List<Path> bundles() throws IOException {
        try (Stream<Path> files = Files.list(OSGI.resolve("bundles"))) {
            return files.sorted().toList();
        }
    }

    @Test
    void theIndexLinksToEveryBundleRelatively() throws IOException {
        List<String> links = Pattern.compile("name=\"url\" value=\"([^\"]*)\"")
                .matcher(Files.readString(OSGI.resolve("index.xml")))
                .results()
                .map(match -> match.group(1))
                // bnd describes each release within a multi-release jar by a name of this kind.
                .filter(link -> !link.startsWith("urn:"))
                .sorted()
                .toList();

        assertEquals(
                bundles().stream()
                        .map(jar -> "bundles/" + jar.getFileName())
                        .sorted()
                        .toList(),
                links);
    }

    @Test
    void theKarafArchiveHoldsWhatItsFeaturesNameAndTheyNameEachOfOurs() throws IOException {
        List<String> named = Pattern.compile("mvn:(.*?)/(.*?)/(.*?)<")
                .matcher(Files.readString(Path.of("target/karaf.xml")))
                .results()
                .map(url -> url.group(1).replace('.', '/')
                        + "/%1$s/%2$s/%1$s-%2$s.jar".formatted(url.group(2), url.group(3)))
                .sorted()
                .toList();
        try (Stream<Path> files = Files.list(Path.of("target"));
                ZipFile archive =
                        new ZipFile(files.filter(file -> file.toString().endsWith(".kar"))
                                .findFirst()
                                .orElseThrow()
                                .toFile())) {
            assertEquals(
                    named,
                    archive.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".jar"))
                            .map(name -> name.substring("repository/".length()))
                            .sorted()
                            .toList());
        }
        assertEquals(
                bundles().stream()
                        .filter(jar -> jar.getFileName().toString().startsWith("ddr."))
                        .count(),
                named.stream().filter(name -> name.startsWith("ddr/")).count());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void p2HoldsTheBundleAndAFeatureNamesEachOfOurs(Path bundle) throws IOException {
        String name = symbolicName(bundle);
        try (ZipFile artifacts = new ZipFile(P2.resolve("artifacts.jar").toFile());
                ZipFile content = new ZipFile(P2.resolve("content.jar").toFile())) {
            assertTrue(text(artifacts, "artifacts.xml").contains("classifier='osgi.bundle' id='" + name + "'"));
            String requirement = "<required namespace='org.eclipse.equinox.p2.iu' name='" + name + "'";
            assertTrue(
                    !name.startsWith("ddr.") || text(content, "content.xml").contains(requirement),
                    "Add it to a feature.");
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void codeOfOthersIsListedAndComesWithItsLicence(Path bundle) throws IOException {
        String name = symbolicName(bundle);
        try (ZipFile jar = new ZipFile(bundle.toFile())) {
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();
            if (entries.stream().anyMatch(entry -> entry.matches("(?!ddr/).*\\.class|.*\\.min\\.js"))) {
                for (Path repository : List.of(OSGI, P2)) {
                    String page = Files.readString(repository.resolve("THIRD-PARTY.md"));
                    assertTrue(page.contains("`" + name + "`"), "Add " + name + " to docs/licences.md.");
                }
                assertTrue(
                        NEED_NO_TEXT.contains(name)
                                || entries.stream().anyMatch(entry -> entry.matches(".*/(LICENSE|licences/.).*")),
                        "Add a notice to the module's src/main/resources/META-INF/licences.");
            }
        }
    }

    private static String symbolicName(Path bundle) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            return jar.getManifest()
                    .getMainAttributes()
                    .getValue("Bundle-SymbolicName")
                    .split(";")[0];
        }
    }

    private static String text(ZipFile zip, String entry) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
