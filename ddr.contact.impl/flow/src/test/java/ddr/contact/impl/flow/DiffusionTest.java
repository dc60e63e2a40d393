package ddr.contact.impl.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flow in rock, against closed forms. */
class DiffusionTest {
    /** Takes the time, the rest of the material, and the pressure that is held all round. */
    private static final String RIGID = """
            times = [%s]
            flow = { viscosity = 1, coupling = "one-way", step_tolerance = 1e-4 }
            material = [{ young = 1, poisson = 0.2, biot = 0, storage = 1, %s }]
            boundary = [{ on = "outside", normal_displacement = 0, pore_pressure = "%s" }]
            """;

    /** The consolidation coefficient is 1/2, and the load of 2 raises the pressure by 1 at first. */
    private static final String COLUMN = """
            times = [%s]
            flow = { viscosity = 1, step_tolerance = %s, tolerance = 1e-9 }
            material = [{ young = 1, poisson = 0, permeability = 1, storage = 1 }]
            boundary = [{ on = "top", pressure = "%s", pore_pressure = 0 }, { on = ["west", "east", "south", "north", "bottom"], normal_displacement = 0 }]
            probe = [{ name = "top", at = [0.5, 0.5, 1] }]
            """;

    static Stream<Mesh> meshes() {
        UnaryOperator<Vector3> bent = at -> at.plus(new Vector3(1, -1, 0.5)
                .times(8 * at.x() * (1 - at.x()) * at.y() * (1 - at.y()) * at.z() * (1 - at.z())));
        return Stream.of(
                Cube.of(3, 3, 3, true, bent),
                Cube.of(3, 2, 4, false, at -> new Vector3(at.x() + at.z(), at.y() / 100, at.z())),
                Cube.square(3, true),
                Cube.notched());
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aLinearPressureIsExactOnAnyCells(Mesh mesh) {
        Step step = Cube.solve(mesh, RIGID.formatted("1e12", "permeability = [1, 30, 0.1]", "1 + 2 * x + 3 * y"))
                .lastStep();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(1 + mesh.cellCentre(cell).dot(new Vector3(2, 3, 0)), step.porePressure(cell), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDecayingModeConvergesAtSecondOrderInSpace(boolean tetrahedra) {
        double[] errors = IntStream.of(3, 6)
                .mapToDouble(n -> modeError(Cube.of(n, n, n, tetrahedra)))
                .toArray();
        assertTrue(errors[0] / errors[1] > 3.4, Arrays.toString(errors));
    }

    @Test
    void aColumnConsolidatesAsTerzaghiFoundAtSecondOrder() {
        double[] errors = IntStream.of(4, 8, 16)
                .mapToDouble(DiffusionTest::settlementError)
                .toArray();
        assertEquals(2, Math.log(errors[0] / errors[2]) / Math.log(4), 0.2);
        assertTrue(errors[2] < 1e-3);
    }

    /** The reference is on the same mesh, so that the error is of time alone. */
    @Test
    void subStepsConvergeAtSecondOrder() {
        Step exact = swaying("1e-8");
        List<Step> steps = List.of(swaying("1e-3"), swaying("1e-5"));
        double[] errors = steps.stream()
                .mapToDouble(step -> IntStream.range(0, 4)
                        .mapToDouble(cell -> Math.abs(step.porePressure(cell) - exact.porePressure(cell)))
                        .max()
                        .orElseThrow())
                .toArray();
        assertTrue(
                Math.log(errors[0] / errors[1])
                                / Math.log(steps.get(1).substeps()
                                        / (double) steps.get(0).substeps())
                        > 1.8,
                Arrays.toString(errors));
    }

    @Test
    void anInflowRaisesThePressureThatDarcyNeeds() {
        Step step = Cube.solve(Cube.of(2, 2, 2, true), """
                times = [1e9]
                gravity = [0, 0, -10]
                flow = { viscosity = 2, density = 3 }
                material = [{ young = 1e3, poisson = 0.2, density = 5, permeability = 4, porosity = 0.1 }]
                boundary = [{ on = "top", pore_pressure = 1 }, { on = "bottom", displacement = [0, 0, 0], inflow = 6 }]
                probe = [{ name = "base", at = [0.3, 0.2, 0] }]
                """).lastStep();
        assertEquals(1 + 30 + 6 * 2 / 4.0, step.probes().get("base").porePressure(), 1e-5);
        assertEquals(6, step.flow().orElseThrow().outflow().get("top"), 1e-5);
    }

    private static Step swaying(String tolerance) {
        return Cube.solve(Cube.of(1, 1, 4, false), COLUMN.formatted("2", tolerance, "1 - cos(3 * t)"))
                .lastStep();
    }

    private static double settlementError(int cells) {
        double left = IntStream.range(0, 20)
                .mapToDouble(k -> Math.pow((2 * k + 1) * Math.PI / 2, 2))
                .map(rate -> 2 / rate * Math.exp(-rate * 0.5 * 0.4))
                .sum();
        Step step = Cube.solve(Cube.of(1, 1, cells, false), COLUMN.formatted("0.01, 0.4", "1e-6", "2 * (t > 0)"))
                .lastStep();
        return Math.abs(-step.probes().get("top").displacement().z() / (2 - left) - 1);
    }

    private static double modeError(Mesh mesh) {
        Step step = Cube.solve(
                        mesh,
                        RIGID.formatted(
                                "0.02",
                                "permeability = 1, initial_pressure = 'sin(pi * x) * sin(pi * y) * sin(pi * z)'",
                                "0"))
                .lastStep();
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vector3 at = mesh.cellCentre(cell).times(Math.PI);
            double exact =
                    Math.sin(at.x()) * Math.sin(at.y()) * Math.sin(at.z()) * Math.exp(-3 * Math.PI * Math.PI * 0.02);
            sum += mesh.cellVolume(cell) * Math.pow(step.porePressure(cell) - exact, 2);
        }
        return Math.sqrt(8 * sum);
    }
}
