package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.linear.MultilevelSolver;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The paper's two theorems of stability, on the clamped cube. With G = 1/2 and L = 0 the stiffness is the square of the strain plus
 * the stabilisation S, and half the trace of each of its blocks is the square of the gradient plus 3/2 S: the discrete H1 norm.
 */
class StabilityTest {
    private static final int POWER_STEPS = 25;
    private static final int WAVES = 200;

    /**
     * The constant rises towards that of the continuous problem, which is 2 without a fracture and 4 for waves along a free surface.
     * One that blew up like 1 / h would rise by the same amount each time.
     */
    @ParameterizedTest
    @CsvSource({"ddr,CARTESIAN,2", "ddr,HEXACUT,2", "bubble,KUHN,4"})
    void kornConstantStaysBounded(String scheme, Family family, int size) {
        double[] constants = IntStream.of(1, 2, 3)
                .mapToDouble(k -> korn(scheme, family, k * size))
                .toArray();
        assertTrue(
                Arrays.stream(constants).allMatch(constant -> constant > 1 && constant < 5),
                Arrays.toString(constants));
        assertTrue(constants[2] - constants[1] < constants[1] - constants[0], Arrays.toString(constants));
    }

    @ParameterizedTest
    @CsvSource({"ddr,2,4,6", "bubble,2,4,8"})
    void infSupConstantStaysAwayFromZero(String scheme, int coarse, int middle, int fine) {
        double[] constants = IntStream.of(coarse, middle, fine)
                .mapToDouble(size -> infSup(scheme, size))
                .toArray();
        assertTrue(constants[2] > 0.4 && constants[2] > 0.95 * constants[1], Arrays.toString(constants));
    }

    /** Returns the largest ratio of the H1 norm to the energy, both squared, by power iteration. */
    private static double korn(String scheme, Family family, int size) {
        SplitMesh split = Conditioning.split(family.cube(size, Monitor.NONE));
        DiscreteSpace space = Schemes.named(scheme).discretise(split);
        CellMatrices strain = new CellMatrices(split, space, 0.5, 0);
        try (Workers workers = new Workers(1, Monitor.NONE);
                ClampedSystem energy = new ClampedSystem(split.mesh(), space, strain, new MultilevelSolver(), workers);
                ClampedSystem norm =
                        new ClampedSystem(split.mesh(), space, norm(strain), new MultilevelSolver(), workers)) {
            double[] v = energy.randomVector();
            for (int step = 0; step < POWER_STEPS; step++) {
                v = energy.solve(norm.multiply(v));
            }
            return dot(v, norm.multiply(v)) / dot(v, energy.multiply(v));
        }
    }

    /** Returns the smallest ratio of the discrete to the continuous dual norm of a multiplier. Both act on each component alone. */
    private static double infSup(String scheme, int size) {
        SplitMesh split = Conditioning.split(Family.CARTESIAN.cube(size, Monitor.NONE));
        RealMatrix lower = new CholeskyDecomposition(continuousDualNorm(split, size), 1e-9, 0).getL();
        RealMatrix inverse = MatrixUtils.inverse(lower);
        RealMatrix ratio = inverse.multiply(
                        discreteDualNorm(split, Schemes.named(scheme).discretise(split)))
                .multiply(inverse.transpose());
        double[] eigenvalues =
                new EigenDecomposition(ratio.add(ratio.transpose()).scalarMultiply(0.5)).getRealEigenvalues();
        return Math.sqrt(Arrays.stream(eigenvalues).min().orElseThrow());
    }

    /** The basis is a unit force spread over each face. */
    private static RealMatrix discreteDualNorm(SplitMesh split, DiscreteSpace space) {
        ElementMatrices matrices = norm(new CellMatrices(split, space, 0.5, 0));
        SparseRows jumps = space.meanJumps();
        double[][] gram = new double[split.fractureFaceCount()][split.fractureFaceCount()];
        try (Workers workers = new Workers(1, Monitor.NONE);
                ClampedSystem norm =
                        new ClampedSystem(split.mesh(), space, matrices, new MultilevelSolver(), workers)) {
            for (int face = 0; face < gram.length; face++) {
                double[] force = new double[3 * matrices.nodeCount()];
                for (int k = 0; k < jumps.columns().size(face); k++) {
                    force[3 * jumps.columns().get(face, k)] = jumps.weight(face, k);
                }
                double[] response = norm.solve(force);
                Arrays.setAll(gram[face], other -> jumps.apply(other, response, 0));
            }
        }
        return new Array2DRowRealMatrix(gram);
    }

    /** A sine wave of number k on the fracture has a harmonic extension into each half cube, with a trace of tanh(k) / k. */
    private static RealMatrix continuousDualNorm(SplitMesh split, int size) {
        RealMatrix waves = new Array2DRowRealMatrix(split.fractureFaceCount(), WAVES * WAVES);
        for (int face = 0; face < split.fractureFaceCount(); face++) {
            Vector3 centre = split.mesh().faceCentre(split.fractureFace(face));
            double[] alongY = waveMeans(centre.y(), 1.0 / size);
            double[] alongZ = waveMeans(centre.z(), 1.0 / size);
            for (int wave = 0; wave < WAVES * WAVES; wave++) {
                double number = Math.PI / 2 * Math.hypot(wave / WAVES + 1, wave % WAVES + 1);
                waves.setEntry(
                        face,
                        wave,
                        alongY[wave / WAVES] * alongZ[wave % WAVES] * Math.sqrt(2 * Math.tanh(number) / number));
            }
        }
        return waves.multiply(waves.transpose());
    }

    private static double[] waveMeans(double centre, double halfWidth) {
        IntToDoubleFunction mean = wave -> {
            double number = Math.PI / 2 * wave;
            return Math.sin(number * (centre + 1)) * Math.sin(number * halfWidth) / (number * halfWidth);
        };
        return IntStream.rangeClosed(1, WAVES).mapToDouble(mean).toArray();
    }

    /** Returns the same elements with the matrices of the discrete H1 norm. */
    private static ElementMatrices norm(CellMatrices strain) {
        return (ElementMatrices) Proxy.newProxyInstance(
                ElementMatrices.class.getClassLoader(),
                new Class<?>[] {ElementMatrices.class},
                (proxy, method, arguments) ->
                        method.getName().equals("newSource") ? halfTraces(strain) : method.invoke(strain, arguments));
    }

    private static ElementMatrices.Source halfTraces(CellMatrices strain) {
        ElementMatrices.Source source = strain.newSource();
        return cell -> {
            int rows = 3 * strain.elementNodes().size(cell);
            double[] blocks = source.matrix(cell);
            double[] traces = new double[rows * rows];
            for (int i = 0; i < rows; i++) {
                for (int j = i % 3; j < rows; j += 3) {
                    int corner = (i - i % 3) * rows + j - i % 3;
                    traces[i * rows + j] =
                            (blocks[corner] + blocks[corner + rows + 1] + blocks[corner + 2 * rows + 2]) / 2;
                }
            }
            return traces;
        };
    }

    private static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
    }
}
