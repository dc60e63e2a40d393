package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One model, posed in several ways, has one answer and takes about as many iterations. */
class InvarianceTest {
    private static Solution solve(Scheme scheme, Box box, UnaryOperator<Vector3> turn, double metre, double pascal) {
        Mesh mesh = box.tetrahedra(true)
                .mapped(point -> turn.apply(point).times(metre))
                .build();
        Vector3 push = turn.apply(new Vector3(4e6, 0, -5e6)).times(pascal);
        return scheme.solve(Problem.on(mesh)
                .material(Material.youngPoisson(1e10 * pascal, 0.25).build())
                .fracture(Models.fault(mesh, FrictionLaw.coulomb(0.2, 1e4 * pascal)))
                .boundary(Models.rollers(mesh, "left", "front", "bottom"))
                .boundary(Boundary.on(mesh.surface("top"))
                        .traction(VectorField.constant(push.x(), push.y(), push.z()))
                        .build()));
    }

    private static void assertSameAnswer(Scheme scheme, Solution other, double metre, double pascal) {
        Solution plain = solve(scheme, Models.crossed(), point -> point, 1, 1);
        FractureSummary expected = Models.fault(plain);
        assertTrue(expected.slip() > 0);
        assertEquals(expected.slip(), Models.fault(other).slip() / metre, 1e-7 * expected.slip());
        assertEquals(expected.opening(), Models.fault(other).opening() / metre, 1e-7 * expected.slip());
        assertEquals(
                expected.normalTraction(),
                Models.fault(other).normalTraction() / pascal,
                1e-7 * expected.normalTraction());
        assertEquals(plain.lastStep().newtonIterations(), other.lastStep().newtonIterations(), 1);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void inMillimetresAndMegapascals(Scheme scheme) {
        assertSameAnswer(scheme, solve(scheme, Models.crossed(), point -> point, 1e3, 1e-6), 1e3, 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void rotatedWithItsRollers(Scheme scheme) {
        // This sense of rotation keeps each face's + side, and so the place of its bubble.
        double cos = Math.cos(Math.PI / 6);
        UnaryOperator<Vector3> turn = v -> new Vector3(cos * v.x() + 0.5 * v.z(), v.y(), cos * v.z() - 0.5 * v.x());
        assertSameAnswer(scheme, solve(scheme, Models.crossed(), turn, 1, 1), 1, 1);
    }

    @Test
    void rotatedSoThatTheSidesSwapNames() {
        double cos = Math.cos(Math.PI / 6);
        UnaryOperator<Vector3> turn = v -> new Vector3(cos * v.x() - 0.5 * v.z(), v.y(), cos * v.z() + 0.5 * v.x());
        assertSameAnswer(Scheme.DDR, solve(Scheme.DDR, Models.crossed(), turn, 1, 1), 1, 1);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void renumberedWithFlippedTriangles(Scheme scheme) {
        assertSameAnswer(scheme, solve(scheme, Models.crossed().shuffled(7), point -> point, 1, 1), 1, 1);
    }
}
