package ddr.contact.test.benchmark;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.api.linear.NodeCondition;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The warm kernels, on the medium mesh of the fracture network with every fracture stuck. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class Kernels {
    @Param({"ddr", "bubble"})
    String scheme;

    @Param({"1", "2"})
    int threads;

    private final LinearSolver linear = new MultilevelSolver();
    private ElementMatrices matrices;
    private List<NodeCondition> conditions;
    private double[] right;
    private double[] result;
    private Workers workers;
    private LinearSystem system;

    /** Runs a solve as far as its first linear system, and keeps that. */
    @Setup
    public void capture() throws IOException {
        Discretisation discretisation = scheme.equals("ddr") ? new DdrScheme() : new BubbleScheme();
        try {
            new NewtonContactSolver(discretisation, new Interceptor(), StandardLaws.all()).solve(problem());
        } catch (CancelledException captured) {
            result = new double[right.length];
        }
        workers = new Workers(threads, Monitor.NONE);
        system = linear.assemble(matrices, LinearMethod.ITERATIVE, workers);
    }

    /** Ends the threads. */
    @TearDown
    public void close() {
        system.close();
        workers.close();
    }

    /** Every cell's condensed matrix. */
    @Benchmark
    public double cellMatrices() {
        List<ElementMatrices.Source> sources =
                Stream.generate(matrices::newSource).limit(threads).toList();
        double[] sums = new double[threads];
        workers.forRange(
                matrices.elementNodes().count(),
                (worker, from, to) -> sums[worker] += IntStream.range(from, to)
                        .mapToDouble(cell -> sources.get(worker).matrix(cell)[0])
                        .sum());
        return Arrays.stream(sums).sum();
    }

    /** The cell matrices, the ordering and the sum. */
    @Benchmark
    public void assemble() {
        linear.assemble(matrices, LinearMethod.ITERATIVE, workers).close();
    }

    /** One product with the matrix. */
    @Benchmark
    public double[] multiply() {
        system.multiply(right, result);
        return result;
    }

    /** One solve to 1e-8, with the preconditioner ready. */
    @Benchmark
    public LinearSystem.Outcome solve() {
        return system.solve(conditions, right, result, 1e-8);
    }

    private static Problem problem() throws IOException {
        Path file = Path.of(System.getProperty("ddr.root", "."), "examples/fracture-network/medium.msh.gz");
        try (InputStream content = new GZIPInputStream(Files.newInputStream(file))) {
            Mesh mesh = new GmshReader().read(content, Map.of(), Monitor.NONE);
            return Problem.on(mesh)
                    .material(Material.youngPoisson(4e9, 0.2).build())
                    .fracture(Fracture.on(Stream.of("F1", "F2", "F3", "F4")
                                    .map(mesh::surface)
                                    .toArray(Group[]::new))
                            .law(FrictionLaw.tresca(4e6))
                            .build())
                    .boundary(Boundary.on(mesh.surface("bottom"))
                            .displacement(VectorField.constant(0, 0, 0))
                            .build())
                    .boundary(Boundary.on(mesh.surface("top"))
                            .displacement(VectorField.constant(0.0015, -0.0015, -0.002))
                            .build())
                    .build();
        }
    }

    private final class Interceptor implements LinearSolver, LinearSystem {
        @Override
        public long memory(ElementMatrices elements, LinearMethod method) {
            return 0;
        }

        @Override
        public LinearSystem assemble(ElementMatrices elements, LinearMethod method, Workers threadsOfSolve) {
            matrices = elements;
            system = linear.assemble(elements, method, threadsOfSolve);
            return this;
        }

        @Override
        public void multiply(double[] x, double[] product) {
            system.multiply(x, product);
        }

        @Override
        public Outcome solve(List<NodeCondition> first, double[] b, double[] x, double tolerance) {
            conditions = first;
            right = b.clone();
            throw new CancelledException("Captured.");
        }

        @Override
        public void close() {
            system.close();
        }
    }
}
