package ddr.contact.impl.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.FlowResult;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.mesh.gmsh.GmshReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steady wells, with the exact pressure held on the boundary. The bore is a hundredth of a cell wide. */
class WellTest {
    private static final String CASE = """
            times = [1e9]
            parameters = { a = %s, b = %s }
            flow = { viscosity = 1, compressibility = 1, coupling = "one-way", step_tolerance = 0.1 }
            material = [{ young = 1, poisson = 0.2, biot = 0 %s }]
            boundary = [{ on = "outside", normal_displacement = 0 }, { on = ["west", "east", "south", "north" %s], pore_pressure = "%s" }]
            well = [{ name = "well", radius = 1e-3, %s }]
            """;
    private static final String PERMEABLE = ", permeability = 1, storage = 1";
    private static final String THIEM = "-log(sqrt((x - a)^2 + (y - b)^2))";
    private static final String RATE = "rate = '2 * pi', ";
    private static final double IN_BORE = Math.log(1e3);

    /** The error is in units of Q μ / (2π T), of which the bore has 6.9. */
    @ParameterizedTest
    @CsvSource({
        "false, 0.5, 0.5",
        "false, 0.47, 0.52",
        "true, 0.5, 0.5",
        "true, 0.47, 0.52",
        "false, 0.4444444444444444, 0.5555555555555556",
        "true, 0.4444444444444444, 0.5555555555555556"
    })
    void aWellInAFractureOrInPlaneStrainMeetsThiem(boolean simplices, double x, double y) {
        String interval = RATE + "at = ['a', 'b', 0], to = ['a', 'b', 1]";
        double plane = well(
                        Cube.square(9, simplices),
                        CASE.formatted(x, y, PERMEABLE, "", THIEM, RATE + "at = ['a', 'b', 0]"))
                .pressure();
        double fracture = well(Cube.of(9, 9, 2, simplices), CASE.formatted(x, y, "", "", THIEM, interval) + """
                group = [{ name = "joint", plane = { point = [0, 0, 0.5], normal = [0, 0, 1] } }]
                fracture = [{ on = "joint", friction = 1, aperture = 1, transmissivity = 1 }]
                """)
                .pressure();

        assertEquals(IN_BORE, plane, 0.36);
        assertEquals(IN_BORE, fracture, 0.36);
    }

    @ParameterizedTest
    @CsvSource({"0.41, 0.44", "0.57, 0.36", "0.62, 0.58"})
    void anOpenIntervalMeetsThiemToo(double x, double y) {
        Mesh tetrahedra = new FileMeshLoader(List.of(new GmshReader()))
                .load(Path.of("src/test/resources/cube.msh.gz"), Map.of(), Monitor.NONE);
        String text = CASE.formatted(x, y, PERMEABLE, "", THIEM, RATE + "at = ['a', 'b', 0], to = ['a', 'b', 1]");
        assertEquals(IN_BORE, well(Cube.of(9, 9, 3, false), text).pressure(), 0.18);
        assertEquals(IN_BORE, well(tetrahedra, text).pressure(), 0.4);
    }

    @Test
    void aPointInRockMeetsTheSphericalSolution() {
        String text = CASE.formatted(
                0.47,
                0.52,
                PERMEABLE,
                ", 'top', 'bottom'",
                "1 / sqrt((x - a)^2 + (y - b)^2 + (z - 0.55)^2)",
                "rate = '4 * pi', at = ['a', 'b', 0.55]");
        assertEquals(1e3, well(Cube.of(5, 5, 5, true), text).pressure(), 10);
    }

    @Test
    void aWellAtThePressureOfARateTakesThatRate() {
        Mesh mesh = Cube.of(5, 5, 2, false);
        String interval = "at = ['a', 'b', 0.1], to = [0.4, 0.6, 0.8]";
        double pressure = well(mesh, CASE.formatted(0.47, 0.52, PERMEABLE, "", "0", RATE + interval))
                .pressure();
        FlowResult.WellResult held =
                well(mesh, CASE.formatted(0.47, 0.52, PERMEABLE, "", "0", "pressure = " + pressure + ", " + interval));
        assertEquals(2 * Math.PI, held.rate(), 1e-6);
        assertEquals(2 * Math.PI * 1e9, held.volume(), 1e3);
    }

    private static FlowResult.WellResult well(Mesh mesh, String text) {
        return Cube.solve(mesh, text).lastStep().flow().orElseThrow().wells().get("well");
    }
}
