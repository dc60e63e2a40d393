package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.verification.Network.Mean;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkTest {
    /** The means of an independent implementation on the same mesh. */
    private static final double[] EXPECTED = {1.671464e-5, 39760.64, 1879409, 9025989, 11518410};

    @Test
    void theCoarseMeshComesNearThePaperInAsFewNewtonSteps() throws IOException {
        Network run = Network.solve(
                "small",
                Network.problem(coarseMesh()),
                new NewtonContactSolver(Schemes.named("ddr"), new MultilevelSolver(), StandardLaws.all()),
                SolveOptions.DEFAULT.withLinear(LinearMethod.DIRECT).withTolerance(Network.TOLERANCE),
                Monitor.NONE);
        assertTrue(run.newtonIterations() <= 8 && run.residual() <= Network.TOLERANCE, run.toString());
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 1},
                Stream.of(Mean.values())
                        .mapToDouble(mean -> run.mean(mean) / EXPECTED[mean.ordinal()])
                        .toArray(),
                1e-5);
        for (Mean mean : Mean.values()) {
            // F1 is mostly open, and the edge of its contact zone needs a finer mesh.
            assertEquals(0, run.difference(mean), mean.key().startsWith("F1") ? 0.1 : 0.01, mean.key());
        }
    }

    private static Mesh coarseMesh() throws IOException {
        try (InputStream content = Files.newInputStream(Path.of("../../examples/fracture-network/small.msh"))) {
            return new GmshReader().read(content, Map.of(), Monitor.NONE);
        }
    }
}
