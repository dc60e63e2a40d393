package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.Solution;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InitialStateTest {
    private static final Stress SHEARED = new Stress(-5e7, -5e7, -5e7, 0, 1e7, 0);

    private static Problem.Builder onRollers(Mesh mesh) {
        return Problem.on(mesh)
                .material(Models.rock()
                        .initialStress(StressField.constant(SHEARED))
                        .build())
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom", "top"));
    }

    @Test
    void rollersThatDropTheInitialShearAreReportedWithItsSize() {
        String warning =
                Scheme.DDR.solve(onRollers(new Box(2, 2, 2).build())).warnings().get(0);
        assertTrue(warning.contains("by up to 10000000 (20%") && warning.contains("along the supports at ("), warning);
    }

    @Test
    void aGradientWithoutGravityIsReportedAndOneWithItIsNot() {
        Mesh mesh = new Box(2, 2, 2).build();
        Problem.Builder problem = Problem.on(mesh)
                .material(Models.rock()
                        .density(2000)
                        .initialStress((x, y, z, t) -> new Stress(1e4 * (z - 1), 1e4 * (z - 1), 2e4 * (z - 1), 0, 0, 0))
                        .build())
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom"));
        assertTrue(Scheme.DDR.solve(problem).warnings().get(0).contains("misses the weight by 20000"));
        assertEquals(
                List.of(),
                Scheme.DDR.solve(problem.gravity(new Vector3(0, 0, -10))).warnings());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aStateTakenAsBalancedRestsAndThenMovesAsIfThereWereNoInitialStress(Scheme scheme) {
        Mesh mesh = Models.crossed().build();
        Boundary pressed = Boundary.on(mesh.surface("top"))
                .pressure((x, y, z, t) -> 1e6 * t)
                .build();
        Function<Material.Builder, Problem.Builder> model = rock -> Problem.on(mesh)
                .material(rock.build())
                .fracture(Models.fault(mesh, FrictionLaw.coulomb(0.6, 0)))
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom"))
                .boundary(pressed)
                .times(0, 1);
        Solution solution =
                scheme.solve(model.apply(Models.rock().density(2e5).initialStress(StressField.constant(SHEARED)))
                        .gravity(new Vector3(0, 0, -10))
                        .balanced(true));
        assertEquals(List.of(), solution.warnings());
        assertEquals(1e7, solution.steps().get(0).fractures().get("fault").shearTraction(), 1);
        assertEquals(5e7, solution.steps().get(0).fractures().get("fault").normalTraction(), 1);
        assertEquals(
                Models.largestDisplacement(scheme.solve(model.apply(Models.rock()))),
                Models.largestDisplacement(solution),
                1e-11);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aPressureFrontInsideACellLeavesAFreeColumnWithoutVerticalStress(Scheme scheme) {
        Mesh mesh = new Box(1, 1, 3).build();
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(Models.rock()
                        .porePressureChange((x, y, z, t) -> z < 0.55 ? 1e7 : 0)
                        .build())
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom")));
        IntStream.range(0, mesh.cellCount())
                .forEach(
                        cell -> assertEquals(0, solution.lastStep().stress(cell).zz(), 1));
    }
}
