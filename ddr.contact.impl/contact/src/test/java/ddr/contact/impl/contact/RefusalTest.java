package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RefusalTest {
    private static final Mesh MESH = Models.halved(2).build();

    private static Problem.Builder clamped() {
        return Problem.on(MESH).material(Models.rock().build()).boundary(Models.moved(MESH, "bottom", 0, 0, 0));
    }

    private static void assertRefused(org.junit.jupiter.api.function.Executable action, String... parts) {
        String message = assertThrows(InputException.class, action).getMessage();
        Arrays.stream(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    private static void check(Problem.Builder problem) {
        Scheme.DDR.solver().check(problem.build(), SolveOptions.DEFAULT, Monitor.NONE);
    }

    @Test
    void groupsInTheWrongPlace() {
        assertRefused(() -> Fracture.on(MESH.surface("top")), "\"top\"", "outer boundary");
        assertRefused(() -> Boundary.on(MESH.surface("fault")), "\"fault\"", "interior");
        assertRefused(() -> Fracture.on(MESH.volume("upper")), "is a volume");
        assertRefused(() -> Models.rock().on(MESH.surface("top")), "is a surface");
        assertRefused(
                () -> clamped()
                        .boundary(Models.moved(Models.halved(2).build(), "top", 0, 0, 0))
                        .build(),
                "another mesh");
    }

    @Test
    void everyInconsistencyIsReportedTogether() {
        Problem.Builder problem = Problem.on(MESH)
                .gravity(new Vector3(0, 0, -10))
                .material(Models.rock().on(MESH.volume("lower")).build())
                .fracture(Models.fault(MESH, FrictionLaw.frictionless()))
                .fracture(Models.fault(MESH, FrictionLaw.tresca(1)));

        assertRefused(problem::build, "two friction laws", "4 of 8 cells have no material", "\"upper\"", "no density");
        assertRefused(
                () -> clamped()
                        .material(Models.rock().on(MESH.volume("upper")).build())
                        .build(),
                "two materials");
    }

    @Test
    void valuesOutOfRange() {
        assertRefused(() -> Material.youngPoisson(-1, 0.5), "Young", "Poisson");
        assertRefused(() -> clamped().times(1, 1), "later");
        assertRefused(
                () -> check(
                        clamped().times(0, 2).fracture(Models.fault(MESH, FrictionLaw.tresca((x, y, z, t) -> 1 - t)))),
                "\"fault\"",
                "t = 2",
                "threshold");
        assertRefused(
                () -> check(clamped()
                        .boundary(Boundary.on(MESH.surface("top"))
                                .pressure((x, y, z, t) -> Math.sqrt(x - 0.5))
                                .build())),
                "not a finite");
        assertRefused(
                () -> check(clamped().boundary(Models.moved(MESH, "top", Double.NaN, 0, 0))),
                "\"top\"",
                "not a finite");
    }

    @Test
    void contradictoryBoundaryValues() {
        assertRefused(
                () -> check(clamped().boundary(Models.moved(MESH, "left", 1e-3, 0, 0))),
                "contradict",
                "\"bottom\"",
                "\"left\"",
                "0.001");
        assertRefused(
                () -> check(clamped()
                        .boundary(Boundary.on(MESH.surface("left"))
                                .normalDisplacement(ScalarField.constant(1))
                                .build())),
                "contradict");
    }

    @Test
    void rollersOnACurvedSurfaceGiveAWarning() {
        Mesh bent = new Box(4, 2, 2)
                .mapped(at -> new Vector3(at.x(), at.y(), at.z() + 0.2 * at.x() * at.x()))
                .build();
        Solution solution = Scheme.DDR.solve(Problem.on(bent)
                .material(Models.rock().build())
                .boundary(Models.rollers(bent, "bottom"))
                .boundary(Models.moved(bent, "top", 0, 0, -1e-3)));

        assertTrue(solution.warnings().get(0).contains("curved"));
    }

    @Test
    void aMonitorCancelsBetweenIterations() {
        AtomicBoolean solving = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                solving.compareAndSet(false, phase.equals("solve"));
            }

            @Override
            public boolean isCancelled() {
                return solving.get();
            }
        };
        Problem problem = Models.sheared(MESH, FrictionLaw.tresca(1e6)).build();

        assertThrows(CancelledException.class, () -> Scheme.DDR.solver().solve(problem, SolveOptions.DEFAULT, monitor));
    }
}
