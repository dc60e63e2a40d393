package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.linear.mixed.MixedForm;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IncompressibleRockTest {
    @ParameterizedTest
    @EnumSource
    void iterationsGiveTheDirectAnswerAndHardlyGrowWithTheLameCoefficient(Scheme scheme) {
        double[] perSolve = DoubleStream.of(1e2, 1e5)
                .map(lame -> {
                    Problem problem = problem(lame);
                    Step direct = scheme.solve(problem, SolveOptions.DEFAULT.withLinear(LinearMethod.DIRECT))
                            .lastStep();
                    Step iterated = scheme.solve(problem, SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE))
                            .lastStep();
                    double slip = direct.fractures().get("fault").slip();
                    assertTrue(slip > 0);
                    assertEquals(slip, iterated.fractures().get("fault").slip(), 1e-6 * slip);
                    return iterated.linearIterations() / (double) iterated.newtonIterations();
                })
                .toArray();
        // Multigrid alone would take thirty times as many.
        assertTrue(scheme == Scheme.BUBBLE || perSolve[1] < 4 * perSolve[0], Arrays.toString(perSolve));
    }

    /** On irregular meshes the mixed form takes a scheme that locks six times the iterations, or stalls. */
    @Test
    void onlyTheSchemeThatDoesNotLockIsSolvedInMixedForm() {
        Problem problem = problem(1e3);
        assertTrue(MixedForm.suits(new Stiffness(new DiscreteModel(problem, new DdrScheme(), Monitor.NONE))));
        assertFalse(MixedForm.suits(new Stiffness(new DiscreteModel(problem, new BubbleScheme(), Monitor.NONE))));
    }

    private static Problem problem(double lame) {
        Mesh mesh = new Box(4, 4, 4)
                .tetrahedra(true)
                .surface("fault", at -> Box.near(at.z(), 0.5) && at.x() < 0.75)
                .build();
        return Problem.on(mesh)
                .material(Material.shearLame(1, lame).on(mesh.volume("upper")).build())
                .material(Material.shearLame(3, 2).on(mesh.volume("lower")).build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .law(FrictionLaw.coulomb(0.2, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement(VectorField.constant(2e-3, 0, -1e-3))
                        .build())
                .build();
    }
}
