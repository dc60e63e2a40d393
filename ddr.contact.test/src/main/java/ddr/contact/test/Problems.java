package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.List;
import java.util.Objects;

/** Problems to solve, most on a unit cube that a joint cuts through at half its height. */
final class Problems {
    static final double YOUNG = 1e10;
    static final double SHORTENING = 1e-3;

    private static final List<String> SURFACES = List.of("bottom", "joint", "top");

    private Problems() {}

    /** The joint carries Young's modulus times the shortening, in every scheme. */
    static Problem compressed() {
        return pushed(cube(2), 0, FrictionLaw.coulomb(0.6, 0), 0);
    }

    /** The joint slips, and each scheme has an answer of its own. */
    static Problem sheared(int divisions) {
        return pushed(cube(divisions), 0.25, FrictionLaw.coulomb(0.3, 0), 2 * SHORTENING);
    }

    /** Reads the fracture network of the examples. */
    static Case example(Monitor monitor) {
        return Osgi.service(CaseReader.class).read(Osgi.path("case"), CaseOptions.NONE, monitor);
    }

    private static Problem pushed(Mesh mesh, double poisson, FrictionLaw law, double sideways) {
        return Problem.on(mesh)
                .material(Material.youngPoisson(YOUNG, poisson).build())
                .fracture(Fracture.on(mesh.surface("joint")).law(law).build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement(VectorField.constant(sideways, 0, -SHORTENING))
                        .build())
                .build();
    }

    /** Asserts that two solutions have the same unknowns, tractions and jumps. */
    static void assertAgree(Solution expected, Solution actual) {
        assertEquals(expected.unknowns(), actual.unknowns());
        List<FaceResult> faces = expected.lastStep().faces();
        assertFalse(faces.isEmpty());
        for (int i = 0; i < faces.size(); i++) {
            FaceResult face = actual.lastStep().faces().get(i);
            assertEquals(0, face.traction().minus(faces.get(i).traction()).norm(), 1e-6 * YOUNG * SHORTENING);
            assertEquals(0, face.jump().minus(faces.get(i).jump()).norm(), 1e-6 * SHORTENING);
        }
    }

    static FractureSummary joint(Step step) {
        return Objects.requireNonNull(step.fractures().get("joint"));
    }

    /** Returns the cube in an even number of divisions. */
    static Mesh cube(int n) {
        MeshBuilder mesh = new MeshBuilder();
        int row = n + 1;
        int layer = row * row;
        for (int v = 0; v < layer * row; v++) {
            int level = v / layer;
            mesh.addVertex(v % row / (double) n, (v / row % row) / (double) n, level / (double) n);
        }
        for (int column = 0; column < n * n; column++) {
            for (int level = 0; level <= n; level++) {
                int v = level * layer + column / n * row + column % n;
                int w = v + layer;
                if (level < n) {
                    mesh.addCell(CellShape.HEXAHEDRON, v, v + 1, v + row + 1, v + row, w, w + 1, w + row + 1, w + row);
                }
                if (2 * level % n == 0) {
                    int tag = 2 * level / n;
                    mesh.name(2, tag, SURFACES.get(tag)).tagFace(tag, v, v + 1, v + row + 1, v + row);
                }
            }
        }
        return mesh.build();
    }
}
