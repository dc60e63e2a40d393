package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.impl.verification.SeparableField.Jet;
import java.util.Random;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the solutions against the paper's formulas, typed again here and differentiated automatically. */
class ExactSolutionTest {
    private static final double LAME = 7;
    private static final double ROUNDING = 1e-12;

    @ParameterizedTest
    @EnumSource
    void valuesGradientsAndBodyForcesMatchAutomaticDifferentiation(Experiment experiment) {
        ExactSolution exact = experiment.solution(LAME);
        Random random = new Random(1);
        for (int sample = 0; sample < 100; sample++) {
            double[] p = random.doubles(3, -1, 1).toArray();
            DerivativeStructure[] u = formula(experiment, p[0] < 0, p[0], p[1], p[2]);
            Jet jet = exact.at(p[0], p[1], p[2]);
            for (int i = 0; i < 3; i++) {
                assertEquals(u[i].getValue(), jet.value().get(i), ROUNDING);
                double divergenceOfStress = 0;
                for (int j = 0; j < 3; j++) {
                    assertEquals(partial(u[i], j), jet.slope(j).get(i), ROUNDING);
                    divergenceOfStress += partial(u[i], j, j) + partial(u[j], i, j) + LAME * partial(u[j], j, i);
                }
                assertEquals(
                        -divergenceOfStress, exact.bodyForce(p[0], p[1], p[2]).get(i), ROUNDING);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theContactConditionsHold(Experiment experiment) {
        ExactSolution exact = experiment.solution(LAME);
        Random random = new Random(2);
        for (int sample = 0; sample < 100; sample++) {
            double y = random.nextDouble(-1, 1);
            double z = random.nextDouble(-1, 1);
            Vector3 traction = multiplier(formula(experiment, true, 0, y, z));
            Vector3 jump = exact.jump(y, z);
            assertEquals(
                    0,
                    traction.minus(multiplier(formula(experiment, false, 0, y, z)))
                            .norm(),
                    ROUNDING);
            assertEquals(traction.x(), exact.normalTraction(y, z), ROUNDING);
            assertTrue(traction.x() > -ROUNDING && jump.x() < ROUNDING);
            assertTrue(Math.hypot(traction.y(), traction.z()) < exact.threshold() + ROUNDING);
            assertEquals(exact.threshold() * Math.hypot(jump.y(), jump.z()), traction.dot(jump), ROUNDING);
            assertEquals(z < 0, jump.norm() > 0);
        }
    }

    @Test
    void aLameCoefficientOfZeroIsRefused() {
        assertThrows(InputException.class, () -> Experiment.INCOMPRESSIBLE.solution(0));
    }

    private static Vector3 multiplier(DerivativeStructure[] u) {
        double divergence = partial(u[0], 0) + partial(u[1], 1) + partial(u[2], 2);
        return new Vector3(
                        2 * partial(u[0], 0) + LAME * divergence,
                        partial(u[0], 1) + partial(u[1], 0),
                        partial(u[0], 2) + partial(u[2], 0))
                .times(-1);
    }

    private static double partial(DerivativeStructure f, int... axes) {
        int[] orders = new int[3];
        for (int axis : axes) {
            orders[axis]++;
        }
        return f.getPartialDerivative(orders);
    }

    private static DerivativeStructure[] formula(
            Experiment experiment, boolean left, double atX, double atY, double atZ) {
        DerivativeStructure x = new DerivativeStructure(3, 2, 0, atX);
        DerivativeStructure y = new DerivativeStructure(3, 2, 1, atY);
        DerivativeStructure z = new DerivativeStructure(3, 2, 2, atZ);
        if (experiment == Experiment.FRICTIONLESS) {
            return frictionless(left, x, y, z);
        }
        DerivativeStructure p = z.pow(2).divide(atZ >= 0 ? 1 : 4);
        DerivativeStructure[] tresca = {
            x.sin().multiply(y.cos()).negate().multiply(p).subtract(y),
            p.multiply(atZ < 0 && left ? 2 : 1),
            x.pow(2).multiply(p)
        };
        return experiment == Experiment.TRESCA
                ? tresca
                : new DerivativeStructure[] {
                    x.pow(3).multiply(y.cos().add(z.sin())).add(tresca[0].divide(LAME)),
                    x.pow(2).multiply(y.sin()).multiply(-3).add(tresca[1].divide(LAME)),
                    x.pow(2).multiply(z.cos()).multiply(3).add(tresca[2].divide(LAME))
                };
    }

    private static DerivativeStructure[] frictionless(
            boolean left, DerivativeStructure x, DerivativeStructure y, DerivativeStructure z) {
        DerivativeStructure angle = x.multiply(Math.PI / 2);
        if (z.getValue() >= 0) {
            DerivativeStructure q =
                    angle.sin().multiply(y.multiply(Math.PI / 2).cos()).negate();
            return new DerivativeStructure[] {
                q.multiply(z.pow(2)), z.pow(2), x.pow(2).multiply(z.pow(2))
            };
        }
        DerivativeStructure p = z.pow(4).multiply(left ? 1 : 2);
        DerivativeStructure slope = z.pow(3).multiply(left ? 4 : 8);
        return new DerivativeStructure[] {
            angle.cos().multiply(p),
            angle.cos().multiply(slope),
            angle.sin().multiply(-2 / Math.PI).multiply(slope)
        };
    }
}
