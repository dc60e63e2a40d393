package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A ring of rock turns in a cylindrical bed. Both are of tetrahedra, and the fault resists a shear of at most its threshold. */
class CurvedFaultTest {
    private static final double THRESHOLD = 1e5;

    /** The box is bent into a quarter of a tube, with the fault at radius 2. */
    private static final Mesh MESH = new Box(6, 1, 2)
            .tetrahedra(true)
            .surface("fault", at -> Box.near(at.z(), 0.5))
            .mapped(at -> new Vector3(
                    (1 + 2 * at.z()) * Math.cos(at.x() * Math.PI / 2),
                    at.y(),
                    (1 + 2 * at.z()) * Math.sin(at.x() * Math.PI / 2)))
            .build();

    /** The inner ring is pressed outward, and sheared by a moment that is 1 / safety of what the fault can carry. */
    private static Problem.Builder turned(double safety, boolean smooth) {
        double shear = 4 * THRESHOLD / safety;
        return Problem.on(MESH)
                .material(Models.rock().build())
                .fracture(Fracture.on(MESH.surface("fault"))
                        .law(FrictionLaw.tresca(THRESHOLD))
                        .smooth(smooth)
                        .build())
                .boundary(Models.moved(MESH, "top", 0, 0, 0))
                .boundary(Models.rollers(MESH, "front", "back"))
                .boundary(Boundary.on(MESH.surface("bottom"))
                        .pressure(ScalarField.constant(2e7))
                        .traction((x, y, z, t) -> new Vector3(-z, 0, x).times(shear))
                        .build());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void facetsThatCarryTheLoadAreReported(Scheme scheme) {
        assertTrue(scheme.solve(turned(0.7, false)).warnings().stream()
                .anyMatch(text -> text.contains("locks on its flat facets")));
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void theSmoothFaultFailsAtAFactorOfSafetyOfOne(Scheme scheme) {
        Solution held = scheme.solve(turned(1.1, true));
        for (int face = 0; face < held.split().fractureFaceCount(); face++) {
            Vector3 at = MESH.faceCentre(held.split().fractureFace(face));
            assertEquals(
                    0,
                    new Vector3(at.x(), 0, at.z())
                            .cross(held.lastStep().faces().get(face).normal())
                            .norm(),
                    1e-5);
        }
        NoSolutionException failure = assertThrows(NoSolutionException.class, () -> scheme.solve(turned(0.9, true)));
        assertEquals(NoSolutionException.Reason.NO_EQUILIBRIUM, failure.reason());
        assertTrue(failure.partial().failedStep().orElseThrow().newtonIterations() > 0);
    }
}
