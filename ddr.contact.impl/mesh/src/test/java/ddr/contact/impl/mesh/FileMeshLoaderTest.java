package ddr.contact.impl.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.vtu.VtuReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileMeshLoaderTest {
    @TempDir
    Path folder;

    @Test
    void picksTheReaderByContentWhateverTheName() throws IOException {
        assertEquals(3, load(Samples.row().getBytes(UTF_8)).cellCount());
        assertEquals(3, load(Samples.gzipped(Samples.row().getBytes(UTF_8))).cellCount());
        assertEquals(48, load(Samples.gzipped(cube().getBytes(UTF_8))).cellCount());
    }

    @Test
    void readsAllMembersOfAGzipFile() throws IOException {
        Path file = Files.write(
                folder.resolve("parts.gz"),
                Samples.gzipped(cube().substring(0, 500).getBytes(UTF_8)));
        Files.write(file, Samples.gzipped(cube().substring(500).getBytes(UTF_8)), StandardOpenOption.APPEND);
        assertEquals(48, Samples.LOADER.load(file, Map.of(), Monitor.NONE).cellCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsWideTextWithOrWithoutAMark(String charset) throws IOException {
        String name = "断層 \uD83E\uDEA8";
        for (String mark : List.of("", "\uFEFF")) {
            assertEquals(
                    4,
                    load((mark + cube().replace("fault", name)).getBytes(charset))
                            .surface(name)
                            .size());
            assertEquals(
                    3,
                    load((mark + "<?xml version=\"1.0\" encoding=\"" + charset + "\"?>" + Samples.row())
                                    .getBytes(charset))
                            .cellCount());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                          | is empty
            ' \\n'                                      | is empty
            version https://git-lfs.github.com/spec/v1  | git lfs pull
            (0 "Grid")\\n(2 3)                          | Fluent
            h = 1;\\nBox(1) = {0, 0, 0, 1, 1, 1};       | gmsh -3
            '# vtk DataFile Version 2.0'                | legacy VTK
            <VTKFile type="PUnstructuredGrid">          | lists others
            <!DOCTYPE html>                             | web page
            PK\\3\\4                                    | archive
            \\211HDF                                    | HDF5
            ISO-10303-21;                               | CAD
            solid a\\n facet normal 0 0 1               | STL
            *Heading                                    | Abaqus
            mesh = "a.msh"\\n[[material]]               | case file
            hello                                       | VTK .vtu and Gmsh .msh
            """)
    void saysWhatAFileIsThatHoldsNoMesh(String content, String words) {
        assertRefused(content.translateEscapes().getBytes(ISO_8859_1), words);
    }

    @Test
    void refusesDamagedGzipData() throws IOException {
        byte[] packed = Samples.gzipped(cube().getBytes(UTF_8));
        assertRefused(Arrays.copyOf(packed, packed.length / 2), "truncated");
        packed[packed.length - 6] ^= 1;
        assertRefused(packed, "gzip data is damaged");
    }

    @Test
    void refusesAMissingFileAndAFolder() {
        assertTrue(refusal(folder.resolve("absent.msh")).contains("no such mesh file"));
        assertTrue(refusal(folder).contains("is a folder"));
    }

    @Test
    void listsTheReadersThatAreLeft() {
        FileMeshLoader loader = new FileMeshLoader(List.of(new VtuReader()));
        String message = assertThrows(
                        InputException.class,
                        () -> loader.load(Samples.GMSH.resolve("cube-4.1-text.msh"), Map.of(), Monitor.NONE))
                .getMessage();
        assertTrue(message.contains("readers take VTK .vtu."), message);
    }

    @Test
    void reportsProgressAndStopsSoonWhenCancelled() throws IOException {
        Path file = Files.writeString(
                folder.resolve("long.msh"), "$Comments\n" + "words\n".repeat(1_000_000) + "$EndComments\n" + cube());
        List<Double> fractions = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                fractions.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return fractions.size() >= 2;
            }
        };
        assertThrows(CancelledException.class, () -> Samples.LOADER.load(file, Map.of(), monitor));
        assertEquals(2, fractions.size());
        assertEquals(0.35, fractions.get(1), 0.03);
    }

    @Test
    void takesAnInterruptForCancellation() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(
                    CancelledException.class,
                    () -> Samples.LOADER.load(Samples.VTU.resolve("raw-none.vtu"), Map.of(), Monitor.NONE));
        } finally {
            Thread.interrupted();
        }
    }

    private static String cube() throws IOException {
        return Files.readString(Samples.GMSH.resolve("cube-4.1-text.msh"));
    }

    private Mesh load(byte[] content) throws IOException {
        return Samples.LOADER.load(Files.write(folder.resolve("model.msh"), content), Map.of(), Monitor.NONE);
    }

    private void assertRefused(byte[] content, String words) {
        String message = assertThrows(InputException.class, () -> load(content)).getMessage();
        assertTrue(message.startsWith(folder.resolve("model.msh") + ": ") && message.contains(words), message);
    }

    private static String refusal(Path file) {
        return assertThrows(InputException.class, () -> Samples.LOADER.load(file, Map.of(), Monitor.NONE))
                .getMessage();
    }
}
