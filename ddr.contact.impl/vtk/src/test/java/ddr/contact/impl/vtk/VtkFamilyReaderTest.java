package ddr.contact.impl.vtk;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static ddr.contact.impl.mesh.contract.Fuzzing.samples;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.mesh.contract.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** VTK 9.7 wrote the legacy samples, of a row of three cubes: polyhedron, hexahedron, polyhedron. */
class VtkFamilyReaderTest {
    private static final Path SAMPLES = Path.of("src/test/resources");
    private static final String BLOCKS = """
        <VTKFile type="vtkMultiBlockDataSet" version="1.0"><vtkMultiBlockDataSet>
          <Block name="rock"><DataSet file="parts/split.vtu"/></Block>
          <DataSet name="fault" file="parts/fault.vtp"/>
          <DataSet name="empty"/>
        </vtkMultiBlockDataSet></VTKFile>
        """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(strings = {"4.2-text", "4.2-binary", "5.1-text", "5.1-binary"})
    void legacyFilesKeepPolyhedraGroupsAndNodeSets(String layout) {
        Mesh mesh = load(SAMPLES.resolve("row-" + layout + ".vtk"));
        assertEquals(
                3,
                IntStream.range(0, mesh.cellCount())
                        .mapToDouble(mesh::cellVolume)
                        .sum(),
                1e-14);
        assertEquals(
                List.of(CellShape.POLYHEDRON, CellShape.HEXAHEDRON), List.of(mesh.cellShape(0), mesh.cellShape(1)));
        assertEquals(3, mesh.surface("floor nodes").size());
        assertEquals(List.of(), mesh.defects());
    }

    @Test
    void rockThatIsSplitAlongABlockIsSewnThere() throws IOException {
        write("parts/split.vtu", cubes(0, 1));
        write(
                "parts/fault.vtp",
                "<VTKFile type='PolyData'><PolyData><Piece NumberOfPoints='4' NumberOfPolys='1'><Points>"
                        + array("", "0 0 1 1 0 1 1 1 1.00000001 0 1 1") + "</Points><Polys>"
                        + array("connectivity", "0 1 2 3") + array("offsets", "4")
                        + "</Polys></Piece></PolyData></VTKFile>");
        Mesh mesh = load(write("model.vtm", BLOCKS));
        assertEquals(
                List.of(12, 2, List.of()),
                List.of(mesh.vertexCount(), mesh.volume("rock").size(), mesh.defects()));
        assertEquals(
                List.of(Group.Position.INTERIOR, Group.Origin.SEAM),
                List.of(mesh.surface("fault").position(), mesh.surface("fault").origin()));
        assertEquals(List.of(), warnings.all);
    }

    @Test
    void piecesAreJoinedAndOneFromOutsideTheFolderIsAnnounced() throws IOException {
        write("in/lower.vtu", cubes(0));
        Files.createSymbolicLink(folder.resolve("in/link.vtu"), write("upper.vtu", cubes(1)));
        for (String upper : List.of("../upper.vtu", "link.vtu")) {
            warnings.all.clear();
            Mesh mesh = load(write(
                    "in/model.pvtu",
                    "<VTKFile type='PUnstructuredGrid'><PUnstructuredGrid><Piece Source='lower.vtu'/><Piece Source='"
                            + upper + "'/></PUnstructuredGrid></VTKFile>"));
            assertEquals(11, mesh.faceCount());
            warnings.assertOneHas("upper.vtu, which lies outside its folder");
        }
    }

    @ParameterizedTest
    @CsvSource({"model.vtm, Does one list itself?", "gone.vtu, gone.vtu: There is no such file"})
    void aListThatLeadsNowhereIsRefused(String listed, String message) throws IOException {
        Path file = write("model.vtm", BLOCKS.replace("parts/split.vtu", listed));
        assertTrue(assertThrows(InputException.class, () -> load(file))
                .getMessage()
                .contains(message));
    }

    @Test
    void mutantsGiveAMeshOrAnInputError() throws IOException {
        fuzz(new VtkFamilyReader(), samples(SAMPLES, ".vtk"));
    }

    @Test
    void mutantListsGiveTheirFilesOrAnInputError() {
        fuzz(
                List.of(BLOCKS),
                bytes -> assertFalse(
                        Listing.items(bytes, new Listing.Item("", "", 0)).isEmpty()));
    }

    private Mesh load(Path file) {
        return new FileMeshLoader(List.of(new VtkFamilyReader())).load(file, Map.of(), warnings);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Unit cubes at some heights, each with its own points. */
    private static String cubes(int... floors) {
        String points = Arrays.stream(floors)
                .mapToObj(z -> "0 0 a 1 0 a 1 1 a 0 1 a 0 0 b 1 0 b 1 1 b 0 1 b "
                        .replace("a", "" + z)
                        .replace("b", "" + (z + 1)))
                .collect(Collectors.joining());
        return "<VTKFile type='UnstructuredGrid'><UnstructuredGrid><Piece NumberOfPoints='" + 8 * floors.length
                + "' NumberOfCells='" + floors.length + "'><Points>" + array("", points) + "</Points><Cells>"
                + array(
                        "connectivity",
                        IntStream.range(0, 8 * floors.length)
                                .mapToObj(k -> k + " ")
                                .collect(Collectors.joining()))
                + array("offsets", floors.length == 1 ? "8" : "8 16") + array("types", "12 ".repeat(floors.length))
                + "</Cells></Piece></UnstructuredGrid></VTKFile>";
    }

    private static String array(String name, String values) {
        return "<DataArray type='Float64' Name='" + name + "'>" + values + "</DataArray>";
    }
}
