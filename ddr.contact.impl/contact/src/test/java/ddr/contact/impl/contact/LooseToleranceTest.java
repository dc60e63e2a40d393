package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A balanced initial stress, a thousand times the change that makes the fault slip. */
class LooseToleranceTest {
    private static final Stress STRESS = new Stress(-6e7, -6e7, -6e7, 0, 3.005e7, 0);
    private static final Mesh MESH = new Box(4, 4, 4)
            .surface("fault", at -> Box.near(at.z(), 0.5) && Models.isCentral(at))
            .build();

    @ParameterizedTest
    @ValueSource(doubles = {1e-1, 1e-2, 1e-3})
    void slipIsFoundToTheToleranceHoweverLargeTheInitialStress(double tolerance) {
        Problem problem =
                Models.stressed(MESH, STRESS, FrictionLaw.coulomb(0.5, 0)).build();
        double exact =
                Models.fault(Scheme.DDR.solve(problem, SolveOptions.DEFAULT)).slip();
        Solution loose =
                Scheme.DDR.solver().solve(problem, SolveOptions.DEFAULT.withTolerance(tolerance), Monitor.NONE);
        assertTrue(exact > 1e-6);
        assertEquals(exact, Models.fault(loose).slip(), 3 * tolerance * exact);
    }

    @Test
    void theOracleRefusesTractionsThatWereOnlyCutBackToTheirBound() {
        Problem problem =
                Models.stressed(MESH, STRESS, FrictionLaw.coulomb(0.5, 0)).build();
        Solution stuck = Scheme.DDR.solve(Models.stressed(MESH, STRESS, FrictionLaw.coulomb(5, 0)));
        List<FaceResult> cutBack = stuck.lastStep().faces().stream()
                .map(face -> {
                    Vector3 normal = face.normal().times(face.normalTraction());
                    Vector3 shear =
                            face.traction().minus(normal).times(0.5 * face.normalTraction() / face.shearTraction());
                    return new FaceResult(
                            face.normal(), normal.plus(shear), Vector3.ZERO, 0, shear.norm(), ContactState.CLOSED_SLIP);
                })
                .toList();
        Solution wrong = stuck.withSteps(List.of(Step.builder(stuck.split(), 1)
                .convergence(List.of(0.0), 0, 1)
                .rock(new double[3 * stuck.split().vertexCount()], new double[6 * MESH.cellCount()])
                .fractures(cutBack, stuck.fractures())
                .build()));
        ContactConditions.checkLaws(problem, wrong);
        AssertionError refusal = assertThrows(
                AssertionError.class,
                () -> ContactConditions.check(problem, wrong, Scheme.DDR, SolveOptions.DEFAULT.load()));
        assertTrue(refusal.getMessage().contains("not in equilibrium"));
    }
}
