package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.mesh.contract.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteDataTest {
    /** Two unit squares side by side, with a modulus each. */
    private static final String PLANE_GRID = """
        <VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="6" NumberOfCells="2">
        <Points><DataArray type="Float64">0 0 0 1 0 0 2 0 0 0 1 0 1 1 0 2 1 0</DataArray></Points>
        <Cells><DataArray Name="connectivity">0 1 4 3 1 2 5 4</DataArray><DataArray Name="offsets">4 8</DataArray>
        <DataArray Name="types">9 9</DataArray></Cells>
        <CellData><DataArray type="Float64" Name="E">1e9 3e9</DataArray></CellData>
        </Piece></UnstructuredGrid></VTKFile>
        """;

    private static final String SERIES = """
        mesh = "grid.vtu"
        times = [1, 3]
        [data.modulus]
        [data.push]
        file = "push.csv"
        [[material]]
        young = "modulus"
        poisson = 0
        [[boundary]]
        on = "west"
        displacement = [0, 0]
        [[boundary]]
        on = "east"
        displacement = ["-push", 0]
        """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @Test
    void aPlaneGridsOwnArrayAndAScheduleServeInFormulas() throws IOException {
        Solution solution = Product.solve(read(SERIES.replace("push.csv", ".\\push.csv")));
        assertEquals(
                1e-3 / (1 / 1e9 + 1 / 3e9),
                solution.steps().get(0).reactions().get("west").x(),
                1e-3);
        assertEquals(
                2e-3 / (1 / 1e9 + 1 / 3e9),
                solution.lastStep().reactions().get("west").x(),
                1e-3);
        warnings.assertOneHas("beyond the data push, by up to 1 in time");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "push.csv; pull.csv; line 5: The data file",
                "\"modulus\"; \"push\"; line 7: young = \"push\" varies in time",
                "[data.modulus]; [data.modulus]|value = 'G'; Set value to one of \"E\"",
                "[data.modulus]; [parameters]|push = 1|[data.modulus]; There is a parameter push already"
            },
            quoteCharacter = '`')
    void faultyDataIsRefusedOnce(String old, String replacement, String message) {
        List<String> mistakes = assertThrows(
                        InputException.class, () -> read(SERIES.replace(old, replacement.replace('|', '\n'))))
                .mistakes();
        assertTrue(mistakes.size() == 1 && mistakes.get(0).contains(message), mistakes::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dip = 60; dip = 120; line 18: dip is 120",
                "radius = 100; radius = 100|length = 5|width = 5; radius and length are both given",
                "radius = 100; ; lacks radius",
                "dip_direction = 90; strike = 0|dip_direction = 90; strike plus 90",
                "-4000]; 4000]; line 12: Each coordinate of min",
                "times; mesh = 'grid.vtu'|times; mesh and geometry are both given",
                "-2000]; -2000]|layers = [{ name = 'a', top = -2100 }]; line 13: The first layer starts",
                "-3000]; 3000]; depths are negative",
                "name = \"fault\"; name = 'top'; A side of the box is called"
            },
            quoteCharacter = '`')
    void aFaultyGeometryIsRefusedOnce(String old, String replacement, String message) throws IOException {
        String text = Files.readString(Product.EXAMPLES.resolve("round-fault/case.toml"))
                .replace(old, replacement == null ? "" : replacement.replace('|', '\n'));
        List<String> mistakes =
                assertThrows(InputException.class, () -> read(text)).mistakes();
        assertTrue(mistakes.size() == 1 && mistakes.get(0).contains(message), mistakes::toString);
    }

    @Test
    void theTutorialsFaultSlipsWithinAFewPercentOfEshelbys() {
        Solution solution = Product.solve(
                Product.read(Product.EXAMPLES.resolve("round-fault/case.toml"), CaseOptions.NONE.withResults(folder)));
        assertEquals(0, solution.steps().get(2).fractures().get("fault").slip(), 1e-12);
        assertEquals(0.02965, solution.lastStep().fractures().get("fault").slip(), 0.04 * 0.02965);
    }

    @Test
    void theMappedSiteIsAtRestUntilInjectionMovesItsMainFault() {
        Solution solution = Product.solve(
                Product.read(Product.EXAMPLES.resolve("mapped-site/case.toml"), CaseOptions.NONE.withResults(folder)));
        assertEquals(
                2500 * 9.81 * 3500 * 4000 * 4000,
                solution.steps().get(0).reactions().get("bottom").z(),
                1e-3 * 1.3734e15);
        assertEquals(0, solution.steps().get(0).fractures().get("fault_main").slip(), 1e-9);
        assertTrue(solution.lastStep().fractures().get("fault_main").slip() > 1e-4);
        assertEquals(0, solution.lastStep().fractures().get("fault_border").slip(), 1e-9);
    }

    private Case read(String text) throws IOException {
        Files.writeString(folder.resolve("grid.vtu"), PLANE_GRID);
        Files.writeString(folder.resolve("push.csv"), "t,u\n0,0\n2,2e-3");
        return Product.read(Files.writeString(folder.resolve("case.toml"), text), CaseOptions.NONE, warnings);
    }
}
