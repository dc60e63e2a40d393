package ddr.contact.impl.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.vtu.VtuReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VtuReaderTest {
    private static final String ROW_GROUPS = "[2/1 1 INTERIOR, 2/2 1 BOUNDARY, 3/0 1 INTERIOR, 3/7 2 INTERIOR]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii-none",
                "inline-none",
                "inline-zlib-big-endian-64",
                "base64-none-big-endian-64",
                "base64-zlib",
                "raw-none",
                "raw-lz4",
                "raw-lzma"
            })
    void readsEveryLayoutOfData(String name) throws IOException {
        assertRow(read(sample(name)));
    }

    @Test
    void readsTheNewLayoutOfFaces() throws IOException {
        assertRow(read(Samples.rowInNewLayout()));
    }

    @ParameterizedTest
    @CsvSource({"pieces, 125, 64, 64", "lagrange-hexahedra, 27, 8, 8", "quadratic-wedges, 27, 16, 8"})
    void joinsPiecesAndTakesHighOrderCellsByTheirCorners(String name, int vertices, int cells, double volume)
            throws IOException {
        Mesh mesh = read(sample(name));
        assertEquals(
                List.of(vertices, cells, List.of()), List.of(mesh.vertexCount(), mesh.cellCount(), mesh.defects()));
        assertEquals(volume, Samples.volume(mesh), 1e-12);
        assertEquals(List.of(), mesh.warnings());
    }

    @Test
    void readsVoxelsAndPixels() throws IOException {
        assertRow(read(Samples.row()
                .replace("42 12 9", "42 11 8")
                .replace("6 7 4 5 6 7 8 9 10 11 4 5 6 7", "6 7 4 5 7 6 8 9 11 10 4 5 7 6")));
    }

    @Test
    void readsPolygonalPrismsAndStrips() throws IOException {
        Mesh mesh = read("""
                <VTKFile type='UnstructuredGrid'><UnstructuredGrid><Piece NumberOfPoints='10' NumberOfCells='2'>
                <Points><DataArray type='Float32'>0 0 0 2 0 0 2 1 0 1 2 0 0 1 0 0 0 1 2 0 1 2 1 1 1 2 1 0 1 1</DataArray></Points>
                <CellData><DataArray Name='attribute'>1.0 2.0</DataArray></CellData>
                <Cells><DataArray Name='connectivity'>0 1 2 3 4 5 6 7 8 9 0 1 5 6</DataArray>
                <DataArray Name='offsets'>10 14</DataArray><DataArray Name='types'>15 6</DataArray></Cells>
                </Piece></UnstructuredGrid></VTKFile>""");
        assertEquals(3, Samples.volume(mesh), 1e-14);
        assertEquals("[2/2 2 DETACHED, 3/1 1 INTERIOR]", groups(mesh));
    }

    @Test
    void takesGroupsFromAUsualArrayOrTheNamedOne() throws IOException {
        for (String name : List.of("attribute", "CellEntityIds", "materialids")) {
            assertRow(read(Samples.row().replace("MaterialIDs", name)));
        }
        assertFalse(groups(read(Samples.row().replace("MaterialIDs", "gmsh:physical")))
                .contains("3/0"));
        String zones = Samples.row().replace("MaterialIDs", "zone");
        assertRow(read(zones, Map.of(MeshLoader.GROUP_ARRAY, "zone")));
        assertTrue(read(zones).warnings().get(0).contains("\"zone\""));
        String message = assertThrows(InputException.class, () -> read(zones, Map.of(MeshLoader.GROUP_ARRAY, "zones")))
                .getMessage();
        assertTrue(message.contains("no cell array \"zones\"") && message.contains("one of \"zone\""), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ascii-none  | 3 1 1 3 0 1           | 3 1 1 3 0 1,5               | has a comma
            ascii-none  | 3 1 1 3 0 1           | 3 1 1 3 0 nan               | no finite number
            ascii-none  | NumberOfPoints="16"   | NumberOfPoints="17"         | 48 values, but the piece claims 51
            ascii-none  | NumberOfPoints="16"   | NumberOfPoints="9999999999" | the limit is 100000000
            ascii-none  | 0 7 1 7 2 9           | 0 7.5 1 7 2 9               | no whole number
            ascii-none  | 42 12 9 42            | 42 41 9 42                  | type 41 is not supported
            ascii-none  | 42 12 9 42            | 42 10 9 42                  | Cell 1 has 8 points
            ascii-none  | 42 12 9 42            | 7 7 9 7                     | no volume cells
            ascii-none  | 8 16 20 28            | 8 16 15 28                  | The offset 15 falls
            ascii-none  | 6 4 0 1 2 3           | 6 4 0 1 2 16                | Cell 0 uses point 16
            ascii-none  | 6 4 0 1 2 3           | 5 4 0 1 2 3                 | do not match their counts
            ascii-none  | 6 4 0 1 2 3           | 6 4 0 2 1 3                 | element 0 do not enclose
            ascii-none  | Name="faces"          | Name="other"                | lack their array "faces"
            ascii-none  | </Cells>              | ''                          | not well-formed
            inline-none | Float64               | String                      | no type of number
            inline-none | AAAAA                 | AA?AA                       | not valid base64
            base64-zlib | vtkZLib               | vtkZstd                     | is unknown
            base64-zlib | vtkZLib               | vtkLZ4                      | compressed data is damaged
            raw-none    | offset="0"            | offset="9000"               | ends early
            """)
    void namesEachFault(String name, String from, String to, String words) throws IOException {
        String content = sample(name).replace(from, to);
        String message = assertThrows(InputException.class, () -> read(content)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void neverResolvesAnEntity(@TempDir Path folder) throws IOException {
        String groups = Files.writeString(folder.resolve("groups.txt"), "0 7 1 7 2 9")
                .toUri()
                .toString();
        String body = Samples.row().replace("0 7 1 7 2 9", "&groups;");
        for (String doctype : List.of(
                "[<!ENTITY groups SYSTEM '" + groups + "'>]>",
                "SYSTEM '" + groups + "'>",
                "[<!ENTITY groups '0 7 1 7 2 9'>]>")) {
            for (String start : List.of("", "<!-- <VTKFile -->")) {
                String content = start + "<!DOCTYPE VTKFile " + doctype + body;
                assertTrue(assertThrows(InputException.class, () -> read(content))
                        .getMessage()
                        .contains("DOCTYPE"));
            }
        }
    }

    private static void assertRow(Mesh mesh) {
        assertEquals(List.of(16, 16, 3), List.of(mesh.vertexCount(), mesh.faceCount(), mesh.cellCount()));
        assertEquals(3, Samples.volume(mesh), 1e-14);
        assertEquals(2.5, mesh.cellCentre(2).x(), 1e-14);
        assertEquals(3, mesh.cellLabel(2));
        assertEquals(ROW_GROUPS, groups(mesh));
        assertEquals(List.of(), mesh.defects());
    }

    private static String groups(Mesh mesh) {
        return mesh.groups().stream()
                .map(g -> g.dimension() + "/" + g.name() + " " + g.elementCount() + " " + g.position())
                .toList()
                .toString();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Samples.VTU.resolve(name + ".vtu"), ISO_8859_1);
    }

    private static Mesh read(String content) throws IOException {
        return read(content, Map.of());
    }

    private static Mesh read(String content, Map<String, String> hints) throws IOException {
        return new VtuReader().read(new ByteArrayInputStream(content.getBytes(ISO_8859_1)), hints, Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "1, 2", "32, 2"})
    void skipsDuplicateAndHiddenCells(int mark, int cells) throws IOException {
        String row = """
<VTKFile type='UnstructuredGrid'><UnstructuredGrid><Piece NumberOfPoints='6' NumberOfCells='3'>
<Points><DataArray type='Float64'>0 0 0 1 0 0 0 1 0 0 0 1 0 0 -1 1 1 1</DataArray></Points>
<CellData><DataArray Name='vtkGhostType'>0 0 %d</DataArray></CellData>
<Cells><DataArray Name='connectivity'>0 1 2 3 0 2 1 4 1 2 3 5</DataArray>
<DataArray Name='offsets'>4 8 12</DataArray><DataArray Name='types'>10 10 10</DataArray></Cells>
</Piece></UnstructuredGrid></VTKFile>""";
        assertEquals(cells, read(row.formatted(mark)).cellCount());
    }
}
