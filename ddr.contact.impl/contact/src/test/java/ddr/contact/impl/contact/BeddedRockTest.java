package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BeddedRockTest {
    private static final Elasticity SHALE = Elasticity.transverse(40e9, 0.2, 16e9, 0.22, 6e9, new Vector3(1, 2, 3));

    @Test
    void theStiffnessIsTheInverseOfTheEngineeringCompliance() {
        Elasticity upright = Elasticity.transverse(40e9, 0.2, 16e9, 0.22, 6e9, new Vector3(0, 0, 5));
        double[] strain = {
            1 / 40e9 - 0.22 * 3 / 16e9, 0, 2 / 6e9, 0, -0.2 / 40e9 - 0.22 * 3 / 16e9, 0, 0, 0, (3 - 0.22) / 16e9
        };
        Stress stress = upright.stress(strain);
        assertArrayEquals(
                new double[] {1, 0, 3, 0, 2, 0},
                new double[] {stress.xx(), stress.yy(), stress.zz(), stress.xy(), stress.xz(), stress.yz()},
                1e-12);
    }

    /** The field is u = (x y, z z, x z) / 1000 for ddr, added to a linear one. */
    @ParameterizedTest
    @CsvSource({"DDR, true", "DDR, false", "BUBBLE, true", "BUBBLE, false"})
    void polynomialsOfTheSchemesOrderStayExactUnderMultigrid(Scheme scheme, boolean tetrahedra) {
        double curved = scheme == Scheme.DDR ? 1e-3 : 0;
        VectorField exact = (x, y, z, t) ->
                new Vector3(x * y, z * z, x * z).times(curved).plus(new Vector3(y, 2 * z - x, z).times(1e-3));
        double[][] slopes = {{0, 1, 0, 0, 0, 0, 0, 0, 1}, {1, 0, 0, 0, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 2, 1, 0, 0}};
        Vector3 force = IntStream.range(0, 3)
                .mapToObj(axis -> SHALE.stress(slopes[axis]).times(Vector3.unit(axis)))
                .reduce(Vector3::plus)
                .orElseThrow()
                .times(-curved);
        Mesh mesh = new Box(3, 3, 3).tetrahedra(tetrahedra).build();
        Problem.Builder problem = Problem.on(mesh)
                .material(Material.of(SHALE)
                        .bodyForce(VectorField.constant(force.x(), force.y(), force.z()))
                        .build());
        Stream.of("left", "right", "front", "back", "bottom", "top")
                .forEach(side -> problem.boundary(
                        Boundary.on(mesh.surface(side)).displacement(exact).build()));
        Solution solution = scheme.solve(problem.build(), SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3 at = mesh.vertex(solution.split().originalVertex(vertex));
            Models.assertNear(
                    exact.at(at.x(), at.y(), at.z(), 0), solution.lastStep().displacement(vertex), 1e-11);
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void gradedLayersActInSeries(Scheme scheme) {
        Mesh mesh = new Box(1, 1, 4).build();
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(Material.varying(at -> Elasticity.youngPoisson(8e9 * at.z(), 0))
                        .build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Models.moved(mesh, "top", 0, 0, -1e-3)));
        assertEquals(
                -1e-3 / (0.25e-9 * (1 + 1.0 / 3 + 1.0 / 5 + 1.0 / 7)),
                solution.lastStep().reactions().get("top").z(),
                1e-2);
    }
}
