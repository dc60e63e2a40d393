package ddr.contact.impl.verification;

import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** An assembled matrix on the displacements that vanish on the outer boundary. The two sides of a fracture are free. */
final class ClampedSystem implements AutoCloseable {
    /** Rounding allows little more where the condition number is 1e9. */
    private static final double TOLERANCE = 1e-6;

    private static final double ACCEPTABLE = 1e-3;

    private final int size;
    private final List<NodeCondition> clamps;
    private final LinearSystem system;

    ClampedSystem(Mesh mesh, DiscreteSpace space, ElementMatrices matrices, LinearSolver solver, Workers workers) {
        size = 3 * matrices.nodeCount();
        double[] zero = new double[9];
        clamps = IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.faceCell(face, 1) < 0)
                .flatMap(face -> Arrays.stream(space.boundaryNodes(face)))
                .distinct()
                .mapToObj(node -> new NodeCondition(node, zero, zero, zero))
                .toList();
        system = solver.assemble(matrices, LinearMethod.DIRECT, workers);
    }

    /** Returns the same random displacement each time. */
    double[] randomVector() {
        RandomGenerator random = new MersenneTwister(1);
        double[] vector = new double[size];
        Arrays.setAll(vector, row -> random.nextGaussian());
        return clamp(vector);
    }

    double[] multiply(double[] displacement) {
        double[] force = new double[size];
        system.multiply(displacement, force);
        return clamp(force);
    }

    double[] solve(double[] force) {
        double[] displacement = new double[size];
        if (!(system.solve(clamps, force, displacement, TOLERANCE).reduction() <= ACCEPTABLE)) {
            throw new IllegalStateException("The stiffness matrix is singular in double precision.");
        }
        return displacement;
    }

    @Override
    public void close() {
        system.close();
    }

    private double[] clamp(double[] vector) {
        clamps.forEach(clamp -> Arrays.fill(vector, 3 * clamp.node(), 3 * clamp.node() + 3, 0));
        return vector;
    }
}
