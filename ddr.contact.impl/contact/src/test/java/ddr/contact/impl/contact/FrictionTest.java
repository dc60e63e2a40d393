package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FrictionTest {
    private static final Mesh CRACK = new Box(4, 4, 4)
            .surface("fault", at -> Box.near(at.z(), 0.5) && Models.isCentral(at))
            .build();

    private static Stress onCrack(double pressure, double shear) {
        return new Stress(-pressure, -pressure, -pressure, 0, shear, 0);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void slipFollowsTheStressDropForEveryFrictionCoefficient(Scheme scheme) {
        // Slip is only nearly along the shear, and the bubble's side breaks the symmetry that keeps the normal traction
        // as it was.
        double free = Models.fault(scheme.solve(Models.stressed(CRACK, onCrack(1e6, 3e6), FrictionLaw.coulomb(0, 0))))
                .slip();
        assertTrue(free > 0);
        for (double friction : new double[] {0.5, 1, 2}) {
            FractureSummary fault = Models.fault(
                    scheme.solve(Models.stressed(CRACK, onCrack(1e6, 3e6), FrictionLaw.coulomb(friction, 0))));
            assertEquals(friction * fault.normalTraction(), fault.shearTraction(), 1);
            assertEquals(free * (3 - friction) / 3, fault.slip(), 2e-2 * free);
            if (scheme == Scheme.DDR) {
                Solution tresca =
                        scheme.solve(Models.stressed(CRACK, onCrack(1e6, 3e6), FrictionLaw.tresca(friction * 1e6)));
                assertEquals(Models.fault(tresca).slip(), fault.slip(), 1e-8 * free);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DDR,0", "DDR,1e6", "BUBBLE,0", "BUBBLE,1e6"})
    void aHugeCohesionSticksEvenWithNoNormalTraction(Scheme scheme, double pressure) {
        Solution solution =
                scheme.solve(Models.stressed(CRACK, onCrack(pressure, 3e6), FrictionLaw.coulomb(0.6, 1e20)));

        assertEquals(0, Models.fault(solution).slip(), 1e-16);
        assertEquals(3e6, Models.fault(solution).shearTraction(), 1e-2);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void anOpenCoulombFaceCarriesNoShearButATrescaFaceDoes(Scheme scheme) {
        assertEquals(
                0,
                Models.fault(scheme.solve(Models.stressed(CRACK, onCrack(-1e6, 1e6), FrictionLaw.coulomb(0.6, 1e20))))
                        .shearTraction());
        Solution tresca = scheme.solve(Models.stressed(CRACK, onCrack(-1e6, 1e6), FrictionLaw.tresca(2e5)));
        assertEquals(2e5, Models.fault(tresca).shearTraction(), 1e-2);
        assertEquals(ContactState.OPEN_SLIP, tresca.lastStep().faces().get(0).state());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aLoadExactlyAtTheThresholdDoesNotSlip(Scheme scheme) {
        for (FrictionLaw law :
                List.of(FrictionLaw.tresca(1e6), FrictionLaw.coulomb(0.5, 0), FrictionLaw.coulomb(0.25, 5e5))) {
            Solution solution = scheme.solve(Models.stressed(CRACK, onCrack(2e6, 1e6), law));
            assertEquals(0, Models.fault(solution).slip(), 1e-14);
            assertTrue(solution.firstSlip("fault").isEmpty());
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void injectionStartsSlipThatRemainsAfterwards(Scheme scheme) {
        Problem.Builder problem = Problem.on(CRACK)
                .material(Models.rock()
                        .initialStress(StressField.constant(onCrack(1e7, 4e6)))
                        .build())
                .fracture(Fracture.on(CRACK.surface("fault"))
                        .law(FrictionLaw.coulomb(0.6, 0))
                        .fluidPressure((x, y, z, t) -> 2e6 * Math.min(t, 6 - t))
                        .build())
                .boundary(Models.moved(CRACK, "bottom", 0, 0, 0))
                .times(0, 1, 2, 3, 6);
        Stream.of("left", "right", "front", "back", "top")
                .forEach(side -> problem.boundary(Models.moved(CRACK, side, 0, 0, 0)));
        Solution solution = scheme.solve(problem);

        // Slip starts at a fluid pressure of 1e7 - 4e6 / 0.6, between t = 1 and t = 2.
        assertEquals(2, solution.firstSlip("fault").orElseThrow().time());
        assertEquals(0.5, solution.steps().get(1).faces().get(0).slipTendency(), 1e-8);
        double peak = solution.steps().get(3).fractures().get("fault").slip();
        assertTrue(peak > solution.steps().get(2).fractures().get("fault").slip());
        assertEquals(peak, Models.fault(solution).slip(), 1e-9 * peak);
        assertEquals(0, Models.fault(solution).slipFraction());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void reactionsBalanceAndBothLinearMethodsAgree(Scheme scheme) {
        Problem problem = Models.sheared(Models.crossed().tetrahedra(true).build(), FrictionLaw.coulomb(0.4, 0))
                .build();
        Solution direct = scheme.solve(
                problem, SolveOptions.DEFAULT.withLinear(LinearMethod.DIRECT).withThreads(1));
        Solution iterative = scheme.solve(
                problem, SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE).withThreads(3));

        Vector3 top = direct.lastStep().reactions().get("top");
        Models.assertNear(top.times(-1), direct.lastStep().reactions().get("bottom"), 1e-8 * top.norm());
        Models.assertNear(top, iterative.lastStep().reactions().get("top"), 1e-7 * top.norm());
        assertEquals(
                Models.fault(direct).slip(),
                Models.fault(iterative).slip(),
                1e-7 * Models.fault(direct).slip());
        assertTrue(Models.fault(direct).slipFraction() > 0);
    }
}
