package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Compass;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImposedSlipTest {
    private static final double DIP = Math.toRadians(70);

    /** A rectangle of 3 by 2 whose upper edge is one unit deep. */
    private static final Okada FAULT = new Okada(3, 2, 1 + 2 * Math.sin(DIP), DIP);

    /** Grid lines along the strike, across it from the fault's plane, and in depth. */
    private static final double[] ALONG = {-50, -14, -4, -1, 0, 1, 2, 3, 4, 7, 17, 53};

    private static final double[] ACROSS = {-50, -14, -4, -1, 0, 1, 4, 14, 50};
    private static final double[] DOWN = {-40, -12, -4.5, -FAULT.depth(), -1.94, -1, 0};

    /** Cuts each interval of the grid into parts. */
    private static Mesh mesh(int parts) {
        return new Box(11 * parts, 8 * parts, 6 * parts)
                .surface("fault", at -> isBesideFault(at, 4))
                .surface("joint", at -> isBesideFault(at, 3))
                .mapped(at -> new Vector3(
                        line(ALONG, at.x()),
                        line(ACROSS, at.y()) + (line(DOWN, at.z()) + FAULT.depth()) / Math.tan(DIP),
                        line(DOWN, at.z())))
                .build();
    }

    private static boolean isBesideFault(Vector3 at, int row) {
        return Box.near(at.y() * 8, row) && at.x() * 11 > 4 && at.x() * 11 < 7 && at.z() * 6 > 3 && at.z() * 6 < 5;
    }

    private static double line(double[] lines, double share) {
        double place = share * (lines.length - 1);
        int below = Math.min((int) place, lines.length - 2);
        return lines[below] + (place - below) * (lines[below + 1] - lines[below]);
    }

    /** Slips along the strike at t = 0 and up the dip at t = 1, and opens at t = 2. */
    private static Problem.Builder dislocated(Mesh mesh) {
        Problem.Builder problem = Problem.on(mesh)
                .material(Models.rock().build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .property("imposed.slip", (x, y, z, t) -> t < 2 ? 1 : 0)
                        .property("imposed.rake", (x, y, z, t) -> 90 * t)
                        .property("imposed.opening", (x, y, z, t) -> t < 2 ? 0 : 1)
                        .build());
        Stream.of("left", "right", "front", "back", "bottom")
                .forEach(side -> problem.boundary(Models.moved(mesh, side, 0, 0, 0)));
        return problem;
    }

    @ParameterizedTest
    @CsvSource({
        "0, -8.689e-3, -4.298e-3, -2.747e-3",
        "1, -4.682e-3, -3.527e-2, -3.564e-2",
        "2, -2.660e-4, 1.056e-2, 3.214e-3"
    })
    void theFormulaGivesOkadasCheckList(int mode, double x, double y, double z) {
        Models.assertNear(new Vector3(x, y, z), new Okada(3, 2, 4, DIP).at(2, 3, Vector3.unit(mode)), 1e-5);
    }

    /** The jump ends in a step at the rim, which faces of half a unit resolve only roughly. */
    @Test
    void theSurfaceMovesEverMoreAsInOkadasHalfSpace() {
        double[] coarse = errors(mesh(1));
        double[] fine = errors(mesh(2));
        for (int mode = 0; mode < 3; mode++) {
            assertTrue(fine[mode] < Math.min(0.1, coarse[mode] / 2), fine[mode] + " after " + coarse[mode]);
        }
    }

    private static double[] errors(Mesh mesh) {
        double[] errors = new double[3];
        Solution solution =
                Scheme.DDR.solver().solve(dislocated(mesh).times(0, 1, 2).build());
        for (int mode = 0; mode < 3; mode++) {
            double error = 0;
            double size = 0;
            for (int vertex = 0; vertex < solution.split().vertexCount(); vertex++) {
                Vector3 at = mesh.vertex(solution.split().originalVertex(vertex));
                if (at.z() > -1e-9 && at.norm() < 6) {
                    Vector3 exact = FAULT.at(at.x(), at.y() + 1e-9, Vector3.unit(mode));
                    error = Math.hypot(
                            error,
                            exact.minus(solution.steps().get(mode).displacement(vertex))
                                    .norm());
                    size = Math.hypot(size, exact.norm());
                }
            }
            errors[mode] = error / size;
        }
        return errors;
    }

    @Test
    void imposedOpeningDrivesAFrictionalNeighbourUpToItsBound() {
        Mesh mesh = mesh(1);
        Solution solution = Scheme.BUBBLE
                .solver()
                .solve(dislocated(mesh)
                        .times(2)
                        .fracture(Fracture.on(mesh.surface("joint"))
                                .property("friction", 0.01)
                                .build())
                        .build());
        FractureSummary joint = solution.lastStep().fractures().get("joint");
        assertEquals(1, Models.fault(solution).opening(), 1e-12);
        assertTrue(joint.slip() > 0.01 && joint.normalTraction() > 0);
        assertEquals(0.01 * joint.normalTraction(), joint.shearTraction(), 1e-6 * joint.shearTraction());
    }

    /** The compass turns with the model, so that strike and dip mean the same. */
    @Test
    void imposedSlipDependsOnNeitherTheFrameNorTheUnits() {
        Vector3 plain = reaction(at -> at, 1, 1);
        Vector3 other = reaction(JointLawsTest::turned, 1e-6, 1e3);
        assertTrue(Math.abs(plain.x()) > 1e4 && Math.abs(plain.y()) > 1e4);
        Models.assertNear(JointLawsTest.turned(plain), other, 1e-7 * plain.norm());
    }

    private static Vector3 reaction(UnaryOperator<Vector3> turn, double stress, double length) {
        Mesh mesh = Models.halved(2)
                .mapped(at ->
                        turn.apply(at.plus(new Vector3(0, 0, 0.3 * at.x()))).times(length))
                .build();
        Problem problem = Problem.on(mesh)
                .compass(new Compass(turn.apply(Vector3.unit(2)), turn.apply(Vector3.unit(1))))
                .material(Material.youngPoisson(Models.YOUNG * stress, Models.POISSON)
                        .build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .property("imposed.slip", 1e-3 * length)
                        .property("imposed.rake", 35)
                        .property("imposed.opening", 2e-4 * length)
                        .build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Models.moved(mesh, "top", 0, 0, 0))
                .build();
        return Scheme.DDR.solver().solve(problem).lastStep().reactions().get("top");
    }
}
