package ddr.contact.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GmshReaderTest {
    private static final String TETRAHEDRON = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            2 1 "base"
            3 1 "rock"
            $EndPhysicalNames
            $Nodes
            4
            1 0 0 0
            2 1.5 0 0
            3 0 2 0
            4 0 0 2
            $EndNodes
            $Elements
            2
            8 2 2 1 5 1 2 3
            9 4 2 1 5 1 2 3 4
            $EndElements
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cube-2.2-text",
                "cube-2.2-binary",
                "cube-4.0-text",
                "cube-4.1-text",
                "cube-4.1-binary",
                "parametric-2.2-binary",
                "parametric-4.0-text",
                "parametric-4.1-binary",
                "saveall-4.1-text",
                "partitioned-2.2-text",
                "partitioned-4.0-text",
                "ghosts-4.1-binary",
                "crack-4.1-text"
            })
    void readsOneModelHoweverGmshSavedIt(String name) throws IOException {
        Mesh mesh = Samples.read(Samples.bytes(name));
        assertEquals(List.of(19, 48), List.of(mesh.vertexCount(), mesh.cellCount()));
        assertEquals(1, volume(mesh), 1e-14);
        assertEquals("[fault 4 INTERIOR, bottom 4 BOUNDARY, rock 48 INTERIOR, all 48 INTERIOR]", groups(mesh));
        assertEquals(List.of(), mesh.defects());
        assertEquals(List.of(), mesh.warnings());
    }

    @Test
    void readsFormat1() throws IOException {
        assertEquals(
                "[1 4 INTERIOR, 2 4 BOUNDARY, 1 48 INTERIOR, 2 48 INTERIOR]",
                groups(Samples.read(Samples.bytes("cube-1-text"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"prism-order3", "prism-order2-incomplete"})
    void takesStraightHighOrderElementsByTheirCornersInSilence(String name) throws IOException {
        Mesh mesh = Samples.read(Samples.bytes(name));
        assertEquals(List.of(8, 2, List.of()), List.of(mesh.vertexCount(), mesh.cellCount(), mesh.warnings()));
        assertEquals(1, volume(mesh), 1e-14);
    }

    @Test
    void warnsOfACurvedElement() throws IOException {
        Mesh mesh = read(TETRAHEDRON
                .replace("4\n1 0 0 0", "10\n5 .75 -.1 0\n6 .75 1 0\n7 0 1 0\n8 0 0 1\n9 0 1 1\n10 .75 0 1\n1 0 0 0")
                .replace("9 4 2 1 5 1 2 3 4", "9 11 2 1 5 1 2 3 4 5 6 7 8 9 10"));
        assertEquals(1, volume(mesh), 1e-15);
        assertTrue(mesh.warnings().get(0).contains("Curved"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            \\n|\\r\\n
            \\n|\\r
            \\n| \\t\\n\\n
            2.2 0 8|2 0 8
            2.2 0 8|2.1 0 8
            $MeshFormat|\uFEFF$MeshFormat
            $MeshFormat|$Comments\\n$Nodes by hand\\n$EndComments\\n$MeshFormat
            $EndElements\\n|$EndElements
            $EndElements|$EndElements\\n$Other\\n$$EndOther
            1.5|+.15D+01
            1 "base"|1 base
            2 1 "base"|2 -1 "base"
            8 2 2 1 5|8 2 1 -1
            4\\n1 0 0 0|1\\n1 0 0 0\\n$EndNodes\\n$Nodes\\n4\\n1 0 0 0
            2\\n8 2|3\\n7 15 0 1\\n8 2
            """)
    void readsWhatOtherWritersAndEditorsMakeOfIt(String from, String to) throws IOException {
        Mesh mesh = read(changed(from, to));
        assertEquals("[base 1 BOUNDARY, rock 1 INTERIOR]", groups(mesh));
        assertEquals(1, volume(mesh), 1e-15);
        assertEquals(9, mesh.cellLabel(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5                     | 1,5                | line 12, in $Nodes: "1,5" has a decimal comma
            1.5                     | 1.5f               | Expected a number but found "1.5f"
            1.5                     | nan                | must be finite
            2.2 0 8                 | 3 0 8              | Format 3.0 is not supported
            2.2 0 8                 | 2.2 1 8            | byte-order mark is damaged
            2.2 0 8                 | 2.2 1 4            | numbers of 4 bytes
            5 1 2 3 4               | 5 1 2 3 223        | line 19, in $Elements: Element 9 uses node 223
            5 1 2 3 4               | 5 1 2 3 4 1        | "1" is left over
            5 1 2 3 4               | 5 1 2 3 3          | Element 9 is degenerate
            9 4 2                   | 9 35 2             | type 35 is not supported
            9 4 2 1                 | 9 4 2 3000000000   | too large
            4 0 0 2                 | 3 0 0 2            | Node 3 is given twice
            $Nodes\\n4              | $Nodes\\n5         | claims more than it holds
            $Nodes\\n4              | $Nodes\\n3         | Expected $EndNodes
            $Nodes\\n4              | $Nodes\\n999999999 | the limit is 100000000
            4 2 1 5 1 2 3 4         | 2 2 1 5 1 2 4      | surface mesh
            $MeshFormat\\n2.2 0 8\\n$EndMeshFormat | '' | No $MeshFormat
            Elements                | Other              | without an $Elements section
            """)
    void namesEachFault(String from, String to, String words) {
        assertRefused(changed(from, to).getBytes(UTF_8), words);
    }

    @Test
    void asksForAPhysicalVolumeWhenOnlySurfacesWereSaved() {
        assertRefused(
                changed("4 2 1 5 1 2 3 4", "2 2 1 5 1 2 4")
                        .replace("3 1 \"rock", "1 1 \"edge")
                        .getBytes(UTF_8),
                "Physical Volume");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube-4.1-text", "cube-4.1-binary", "cube-2.2-binary", "cube-1-text"})
    void refusesAFileCutAnywhere(String name) throws IOException {
        byte[] whole = Samples.bytes(name);
        for (int length = 0; length < whole.length - 1; length += 7) {
            byte[] cut = Arrays.copyOf(whole, length);
            String message =
                    assertThrows(InputException.class, () -> Samples.read(cut)).getMessage();
            assertTrue(message.contains("truncated"), message);
        }
    }

    @Test
    void tellsOfGroupsAndPartsThatWereLostInSaving() throws IOException {
        assertTrue(read(changed(" 2 1 5 ", " 2 0 5 ")).defects().get(0).contains("SaveAll"));
        assertTrue(Samples.read(Samples.bytes("one-partition-4.1-text"))
                .defects()
                .get(0)
                .contains("one of the mesh's 3 partitions"));
        assertTrue(Samples.read(Samples.bytes("one-partition-2.2-text"))
                .warnings()
                .get(0)
                .contains("one partition"));
        String text = new String(Samples.bytes("cube-4.1-text"), UTF_8)
                .replaceFirst("(\\$Entities\\n\\d+ \\d+ \\d+) 1", "$1 2")
                .replace("$EndEntities", "2 0 0 1 1 1 2 0 0\n$EndEntities");
        assertTrue(read(text).warnings().get(0).startsWith("Volume 2 of the geometry has no cells"));
    }

    @Test
    void decodesNamesAndKeepsThemAsText() throws IOException {
        String name = "côté \"<1>\" €";
        assertEquals(1, read(changed("base", name)).surface(name).size());
        Mesh legacy = Samples.read(changed("base", name).getBytes("windows-1252"));
        assertEquals(1, legacy.surface(name).size());
        assertTrue(legacy.warnings().get(0).contains("Windows-1252"));
        Mesh format20 = read(changed("2\\n2 1 \"base\"\\n3 1", "1\\n1"));
        assertEquals("[rock 1 BOUNDARY, rock 1 INTERIOR]", groups(format20));
    }

    @ParameterizedTest
    @CsvSource({"4.1, 8, true", "4.1, 4, true", "4.1, 4, false", "4, 8, true", "4, 8, false"})
    void readsBinaryLayoutsOfOtherMachinesAndVersions(String version, int sizeBytes, boolean bigEndian)
            throws IOException {
        boolean old = version.equals("4");
        Packer file = new Packer(sizeBytes, bigEndian);
        file.text("$MeshFormat\n" + version + " 1 " + sizeBytes + "\n").ints(1).text("\n$EndMeshFormat\n$Entities\n");
        file.sizes(0, 0, 0, 1)
                .ints(5)
                .reals(0, 0, 0, 1, 1, 1)
                .sizes(1)
                .ints(-6)
                .sizes(0)
                .text("\n$EndEntities\n$Nodes\n");
        if (old) {
            file.sizes(1, 4)
                    .ints(5, 3, 0)
                    .sizes(4)
                    .ints(1)
                    .reals(0, 0, 0)
                    .ints(2)
                    .reals(1.5, 0, 0)
                    .ints(3)
                    .reals(0, 2, 0)
                    .ints(4)
                    .reals(0, 0, 2);
            file.text("\n$EndNodes\n$Elements\n")
                    .sizes(1, 1)
                    .ints(5, 3, 4)
                    .sizes(1)
                    .ints(9, 1, 2, 3, 4);
        } else {
            file.sizes(1, 4, 1, 4).ints(3, 5, 0).sizes(4, 1, 2, 3, 4).reals(0, 0, 0, 1.5, 0, 0, 0, 2, 0, 0, 0, 2);
            file.text("\n$EndNodes\n$Elements\n")
                    .sizes(1, 1, 9, 9)
                    .ints(3, 5, 4)
                    .sizes(1, 9, 1, 2, 3, 4);
        }
        Mesh mesh = Samples.read(file.text("\n$EndElements\n").bytes());
        assertEquals("[6 1 INTERIOR]", groups(mesh));
        assertEquals(1, volume(mesh), 1e-15);
    }

    @Test
    void warnsThatAGroupArrayMeansNothingHere() throws IOException {
        Mesh mesh = new GmshReader()
                .read(
                        new ByteArrayInputStream(TETRAHEDRON.getBytes(UTF_8)),
                        Map.of(MeshLoader.GROUP_ARRAY, "id"),
                        Monitor.NONE);
        assertTrue(mesh.warnings().get(0).contains("no effect"));
    }

    @Test
    void recognisesNoOtherFormat() {
        for (String head : List.of("", "(0 \"Fluent\")", "Point(1) = {0, 0, 0};", "<VTKFile>", "$ make")) {
            assertFalse(new GmshReader().recognises(head.getBytes(UTF_8)), head);
        }
    }

    private static String changed(String from, String to) {
        assertTrue(TETRAHEDRON.contains(from.translateEscapes()), from);
        return TETRAHEDRON.replace(from.translateEscapes(), to.translateEscapes());
    }

    private static Mesh read(String text) throws IOException {
        assertTrue(new GmshReader().recognises(text.getBytes(UTF_8)));
        return Samples.read(text.getBytes(UTF_8));
    }

    private static void assertRefused(byte[] content, String words) {
        String message =
                assertThrows(InputException.class, () -> Samples.read(content)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static String groups(Mesh mesh) {
        return mesh.groups().stream()
                .map(g -> g.name() + " " + g.elementCount() + " " + g.position())
                .toList()
                .toString();
    }

    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::cellVolume)
                .sum();
    }

    private static final class Packer {
        private final ByteBuffer buffer = ByteBuffer.allocate(1000);
        private final int sizeBytes;

        Packer(int sizeBytes, boolean bigEndian) {
            this.sizeBytes = sizeBytes;
            buffer.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }

        Packer text(String text) {
            buffer.put(text.getBytes(ISO_8859_1));
            return this;
        }

        Packer ints(int... values) {
            Arrays.stream(values).forEach(buffer::putInt);
            return this;
        }

        Packer sizes(int... values) {
            Arrays.stream(values).forEach(sizeBytes == Long.BYTES ? buffer::putLong : buffer::putInt);
            return this;
        }

        Packer reals(double... values) {
            Arrays.stream(values).forEach(buffer::putDouble);
            return this;
        }

        byte[] bytes() {
            return Arrays.copyOf(buffer.array(), buffer.position());
        }
    }
}
