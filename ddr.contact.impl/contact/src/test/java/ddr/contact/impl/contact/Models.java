package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that several tests share. */
final class Models {
    static final double YOUNG = 1e10;
    static final double POISSON = 0.25;

    private Models() {}

    static Material.Builder rock() {
        return Material.youngPoisson(YOUNG, POISSON);
    }

    static Boundary moved(Mesh mesh, String side, double x, double y, double z) {
        return Boundary.on(mesh.surface(side))
                .displacement(VectorField.constant(x, y, z))
                .build();
    }

    static Boundary rollers(Mesh mesh, String... sides) {
        return Boundary.on(Arrays.stream(sides).map(mesh::surface).toArray(Group[]::new))
                .normalDisplacement(ScalarField.constant(0))
                .build();
    }

    static Fracture fault(Mesh mesh, FrictionLaw law) {
        return Fracture.on(mesh.surface("fault")).law(law).build();
    }

    /** A box cut right through at half height. */
    static Box halved(int size) {
        return new Box(size, size, size).surface("fault", at -> Box.near(at.z(), 0.5));
    }

    /** A box with two buried fractures that cross. */
    static Box crossed() {
        return new Box(4, 4, 4)
                .surface("fault", at -> (Box.near(at.z(), 0.5) || Box.near(at.x(), 0.5)) && isCentral(at));
    }

    static boolean isCentral(Vector3 at) {
        return IntStream.range(0, 3).allMatch(axis -> Math.abs(at.get(axis) - 0.5) < 0.25 + 1e-9);
    }

    /** Clamps the bottom, and presses and shears the top. */
    static Problem.Builder sheared(Mesh mesh, FrictionLaw law) {
        return Problem.on(mesh)
                .material(rock().build())
                .fracture(fault(mesh, law))
                .boundary(moved(mesh, "bottom", 0, 0, 0))
                .boundary(moved(mesh, "top", 4e-3, -1e-3, -1e-3));
    }

    /** Puts the rock under a uniform stress that its clamped sides sustain. */
    static Problem.Builder stressed(Mesh mesh, Stress stress, FrictionLaw law) {
        Problem.Builder problem = Problem.on(mesh)
                .material(rock().initialStress(StressField.constant(stress)).build())
                .fracture(fault(mesh, law));
        Stream.of("left", "right", "front", "back", "bottom", "top")
                .forEach(side -> problem.boundary(moved(mesh, side, 0, 0, 0)));
        return problem;
    }

    static FractureSummary fault(Solution solution) {
        return solution.lastStep().fractures().get("fault");
    }

    static double largestDisplacement(Solution solution) {
        return IntStream.range(0, solution.split().vertexCount())
                .mapToDouble(v -> solution.lastStep().displacement(v).norm())
                .max()
                .orElseThrow();
    }

    static void assertNear(Vector3 expected, Vector3 actual, double tolerance) {
        assertEquals(0, expected.minus(actual).norm(), tolerance, () -> actual + " is not " + expected);
    }
}
