package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.example.plugins.AgeingFriction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The example plug-ins work once their bundle is installed, with no change elsewhere. */
class PluginsTest {
    /** Two tetrahedra that share the face in group 3. */
    private static final String MEDIT = """
            MeshVersionFormatted 2
            Dimension 3
            Vertices 5
            0 0 0 0   1 0 0 0   0 1 0 0   0 0 1 0   0 0 -2.0e0 0
            Triangles 1
            1 2 3 3
            Tetrahedra 2
            1 2 3 4 7   1 3 2 5 8
            End
            """;

    private Bundle plugins;

    @BeforeEach
    void install() throws BundleException {
        plugins = Osgi.context().installBundle(Osgi.path("plugins").toUri().toString());
        plugins.start();
    }

    @AfterEach
    void uninstall() throws BundleException {
        plugins.uninstall();
        Osgi.restore();
    }

    @Test
    void theSchemeIsBubbleOnTetrahedra() {
        Problem problem = withEveryLoad(Problems.example(Monitor.NONE).problem());
        SolveOptions options = SolveOptions.DEFAULT.withReconstruction(true);

        Solution expected = Osgi.solver("bubble").solve(problem, options, Monitor.NONE);
        Solution actual = Osgi.solver("tetra").solve(problem, options, Monitor.NONE);

        assertEquals("tetra", actual.scheme());
        Problems.assertAgree(expected, actual);
        Step step = expected.lastStep();
        Vector3 offset = new Vector3(0.01, 0.02, 0.03);
        for (int cell = 0; cell < problem.mesh().cellCount(); cell++) {
            assertEquals(
                    step.stress(cell).vonMises(), actual.lastStep().stress(cell).vonMises(), 10);
            Vector3 value = actual.lastStep().displacementField().orElseThrow().value(cell, offset);
            assertEquals(
                    0,
                    value.minus(step.displacementField().orElseThrow().value(cell, offset))
                            .norm(),
                    1e-9);
        }
    }

    @Test
    void theSchemeRefusesOtherCells() {
        assertThrows(InputException.class, () -> Osgi.solver("tetra").solve(Problems.compressed()));
    }

    @Test
    void theLinearSolverTakesOverAndAgrees() throws BundleException {
        Problem problem = Problems.sheared(2);
        Solution expected = Osgi.solver("ddr").solve(problem);

        Osgi.bundle("linear").stop();

        Solution actual = Osgi.solver("ddr")
                .solve(problem, SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE), Monitor.NONE);
        assertEquals(LinearMethod.DIRECT, actual.linear());
        Problems.assertAgree(expected, actual);
    }

    @Test
    void theLoaderFindsTheReaderByContent(@TempDir Path folder) throws IOException {
        Mesh mesh = load(Files.writeString(folder.resolve("any.name"), MEDIT));

        assertEquals(1.0 / 6, mesh.cellVolume(mesh.volume("7").member(0)), 1e-15);
        assertEquals(2.0 / 6, mesh.cellVolume(mesh.volume("8").member(0)), 1e-15);
        assertEquals(Group.Position.INTERIOR, mesh.surface("3").position());
    }

    @Test
    void theReaderNamesWhatIsWrong(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.mesh"), MEDIT.replace("1 3 2 5", "1 3 2 6"));

        String message = assertThrows(InputException.class, () -> load(file)).toString();

        assertTrue(message.contains("bad.mesh") && message.contains("Tetrahedra"), message);
    }

    @Test
    void theFrictionLawBoundsTheShearOfASlidingJoint() {
        Mesh mesh = Problems.cube(2);
        Problem problem = Problem.on(mesh)
                .material(Material.youngPoisson(1e10, 0.25).build())
                .fracture(Fracture.on(mesh.surface("joint"))
                        .law(new AgeingFriction(0.1, 0.05, 2))
                        .build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(1e-2 * t, 0, -1e-3))
                        .build())
                .times(1, 10)
                .build();

        for (Step step : Osgi.solver("ddr").solve(problem).steps()) {
            FractureSummary joint = Problems.joint(step);
            assertEquals(
                    0.1 + 0.05 * Math.log(1 + step.time() / 2), joint.shearTraction() / joint.normalTraction(), 1e-7);
        }
    }

    @Test
    void theLawWithStateAddsItsKeyAndItsFieldUntilItsBundleStops(@TempDir Path folder) throws Exception {
        Files.copy(Osgi.path("case").resolveSibling("small.msh"), folder.resolve("small.msh"));
        String text = Files.readString(Osgi.path("case").resolveSibling("coulomb.toml"));
        Path file = Files.writeString(
                folder.resolve("case.toml"), text.replace("[[fracture]]", "[[fracture]]\ngalling = 10"));
        Problem problem = Osgi.service(CaseReader.class)
                .read(file, CaseOptions.NONE, Monitor.NONE)
                .problem();
        try (Simulation simulation = Osgi.solver("bubble").open(problem, SolveOptions.DEFAULT, Monitor.NONE)) {
            Step step = simulation.attempt(1);
            double most = 0;
            for (int index = 0; index < step.faces().size(); index++) {
                FaceResult face = step.faces().get(index);
                assertEquals(face.normalTraction() * face.slip(), step.faceField("wear", index), 1e-6);
                most = Math.max(most, step.faceField("wear", index));
            }
            assertTrue(most > 1);
            plugins.stop();
            String message = assertThrows(CancelledException.class, () -> simulation.attempt(1))
                    .toString();
            assertTrue(message.contains("fracture law"), message);
        }
        String message = assertThrows(
                        InputException.class, () -> Osgi.solver("bubble").solve(problem))
                .toString();
        assertTrue(message.contains("No installed law takes the property galling"), message);
        assertThrows(
                InputException.class, () -> Osgi.service(CaseReader.class).read(file, CaseOptions.NONE, Monitor.NONE));
    }

    private static Mesh load(Path file) {
        return Osgi.service(MeshLoader.class).load(file, Map.of(), Monitor.NONE);
    }

    private static Problem withEveryLoad(Problem original) {
        Mesh mesh = original.mesh();
        return Problem.on(mesh)
                .material(Material.youngPoisson(4e9, 0.2)
                        .bodyForce(VectorField.constant(0, 1e6, -2e6))
                        .porePressureChange(ScalarField.constant(1e6))
                        .build())
                .fracture(original.fractures().get(0))
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement((x, y, z, t) -> new Vector3(1e-4 * y, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .traction(VectorField.constant(3e6, 0, -8e6))
                        .build())
                .build();
    }
}
