package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.verification.Convergence.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConvergenceTest {
    /** The values are those of an independent implementation on meshes of size 4: unknowns, then the four errors. */
    @ParameterizedTest
    @CsvSource({
        "FRICTIONLESS,CARTESIAN,bubble,1,MEAN,498,3.2462e-1,8.6408e-1,4.9384e-1,4.5096e-1",
        "FRICTIONLESS,KUHN,ddr,1,MEAN,6270,3.3095e-2,1.3863e-1,8.7039e-2,3.4843e-1",
        "FRICTIONLESS,KUHN,bubble,1,MEAN,546,2.4628e-1,6.2653e-1,5.3521e-1,5.1881e-1",
        "TRESCA,CARTESIAN,ddr,1,MEAN,2430,1.9686e-2,7.8161e-2,5.3577e-2,3.7575e-1",
        "TRESCA,CARTESIAN,bubble,1,MEAN,498,8.5578e-2,4.6112e-1,2.5915e-1,6.3373e-1",
        "TRESCA,KUHN,bubble,1,MEAN,546,7.5095e-2,3.4072e-1,2.8381e-1,5.4655e-1",
        "INCOMPRESSIBLE,CARTESIAN,ddr,1,MEAN,2430,8.6529e-3,2.1243e-1,4.3672e-2,3.9718e-1",
        "INCOMPRESSIBLE,CARTESIAN,bubble,1,MEAN,498,1.2632e-1,6.6339e-1,3.0288e-1,8.0526e-1",
        "INCOMPRESSIBLE,KUHN,bubble,1,MEAN,546,1.1889e-1,3.2091e-1,3.3732e-1,6.8938e-1",
        "INCOMPRESSIBLE,CARTESIAN,ddr,1e6,MEAN,2430,9.5014e-3,,4.9620e-2,",
        "TRESCA,CARTESIAN,ddr,1,QUADRATIC,2430,7.5172e-3,1.0978e-1,4.6550e-2,3.8792e-1",
        "INCOMPRESSIBLE,KUHN,ddr,1e6,MEAN,6270,8.7483e-3,,4.4077e-2,",
        "TRESCA,KUHN,ddr,1,QUADRATIC,6270,4.0705e-3,5.3935e-2,3.5028e-2,3.0940e-1",
        "INCOMPRESSIBLE,KUHN,bubble,1e4,MEAN,546,1.7757e-1,,3.9406e-1,",
    })
    void errorsMatchAnIndependentImplementation(
            Experiment experiment,
            Family family,
            String scheme,
            double lame,
            LoadRule load,
            long unknowns,
            ArgumentsAccessor row) {
        Run run = study(experiment, family, scheme, lame, load, 4).runs().get(0);
        assertEquals(unknowns, run.unknowns());
        for (Norm norm : Norm.values()) {
            Double expected = row.getDouble(6 + norm.ordinal());
            if (expected != null) {
                assertEquals(1, run.error(norm) / expected, 1e-3, norm.key());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FRICTIONLESS", "TRESCA"})
    void ddrHasThePapersErrorsAndOrders(Experiment experiment) {
        Convergence study = study(experiment, Family.CARTESIAN, "ddr", 1, LoadRule.MEAN, 4, 8);
        Run fine = study.runs().get(1);
        assertEquals(1, fine.error(Norm.DISPLACEMENT) / fine.paper().get(Norm.DISPLACEMENT), 0.15);
        assertEquals(1, fine.error(Norm.GRADIENT) / fine.paper().get(Norm.GRADIENT), 0.15);
        assertEquals(1, fine.error(Norm.NORMAL_TRACTION) / fine.paper().get(Norm.NORMAL_TRACTION), 0.01);
        assertEquals(2, study.observedOrder(1, Norm.DISPLACEMENT), 0.15);
        assertEquals(2, study.observedOrder(1, Norm.GRADIENT), 0.15);
        assertEquals(1, study.observedOrder(1, Norm.NORMAL_TRACTION), 0.05);
    }

    @Test
    void theQuadraticLoadGainsAnOrder() {
        Convergence study = study(Experiment.TRESCA, Family.CARTESIAN, "ddr", 1, LoadRule.QUADRATIC, 4, 6);
        assertEquals(3, study.fittedOrder(Norm.DISPLACEMENT), 0.15);
    }

    @ParameterizedTest
    @CsvSource({"ddr,KUHN,4,6,1.7", "ddr,HEXACUT,4,6,1.7", "bubble,HEXACUT,4,8,0.9"})
    void gradientsConvergeOnOtherMeshes(String scheme, Family family, int coarse, int fine, double least) {
        Convergence study = study(Experiment.TRESCA, family, scheme, 1, LoadRule.MEAN, coarse, fine);
        assertTrue(study.fittedOrder(Norm.GRADIENT) > least, "order " + study.fittedOrder(Norm.GRADIENT));
        assertEquals(Map.of(), study.runs().get(0).paper());
    }

    @Test
    void ddrDoesNotLock() {
        double nearly = gradientError(1e6);
        assertEquals(1, nearly / gradientError(1e4), 0.01);
        assertTrue(nearly < 1.5 * gradientError(1));
    }

    @Test
    void bubbleLocks() {
        Convergence free = study(Experiment.INCOMPRESSIBLE, Family.KUHN, "bubble", 1, LoadRule.MEAN, 4, 8);
        Convergence locked = study(Experiment.INCOMPRESSIBLE, Family.KUHN, "bubble", 1e4, LoadRule.MEAN, 4, 8);
        assertEquals(2, free.fittedOrder(Norm.DISPLACEMENT), 0.15);
        assertTrue(locked.fittedOrder(Norm.DISPLACEMENT) < 1);
    }

    @Test
    void ordersAreSlopesAgainstTheCubeRootOfTheCells() {
        List<Run> runs = List.of(run(8, 1), run(64, 0.5), run(512, 0.0625), run(512, 0.06));
        Convergence study = new Convergence(Experiment.TRESCA, "ddr", 1, runs);
        assertEquals(Double.NaN, study.observedOrder(0, Norm.JUMP));
        assertEquals(3, study.observedOrder(2, Norm.JUMP), 1e-12);
        assertEquals(Double.NaN, study.observedOrder(3, Norm.JUMP));
        assertEquals(2, new Convergence(Experiment.TRESCA, "ddr", 1, runs.subList(0, 3)).fittedOrder(Norm.JUMP), 1e-12);
    }

    private static Run run(int cells, double error) {
        return new Run("own.msh", Math.cbrt(cells), cells, cells, 1, Map.of(Norm.JUMP, error), Map.of());
    }

    private static double gradientError(double lame) {
        return study(Experiment.INCOMPRESSIBLE, Family.HEXACUT, "ddr", lame, LoadRule.MEAN, 4)
                .runs()
                .get(0)
                .error(Norm.GRADIENT);
    }

    private static Convergence study(
            Experiment experiment, Family family, String scheme, double lame, LoadRule load, int... sizes) {
        return Convergence.study(
                experiment,
                lame,
                IntStream.of(sizes)
                        .mapToObj(size -> family.cube(size, Monitor.NONE))
                        .toList(),
                new NewtonContactSolver(Schemes.named(scheme), new MultilevelSolver(), StandardLaws.all()),
                SolveOptions.DEFAULT.withLoad(load),
                Monitor.NONE);
    }
}
