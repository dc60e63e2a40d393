package ddr.contact.impl.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.study.Distribution;
import ddr.contact.api.study.Studies;
import ddr.contact.api.study.Study;
import ddr.contact.api.study.Sweep;
import ddr.contact.api.study.SweepResult;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.impl.studies.odds.Tally;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cube with a level fault of few faces, under a normal stress of 10 and a shear stress of 3. It slips once friction (10 - pressure) falls below 3. */
class StudyRunnerTest {
    private static final Studies STUDIES = new StudyRunner();
    private static final String NAME = "=<b>\"fault\", 1";
    private static final Mesh MESH = mesh();
    private static final Sweep SAMPLED = Sweep.NONE
            .withValues("young", List.of(1e3, 2e3))
            .withDistribution("friction", new Distribution(Distribution.Kind.NORMAL, List.of(0.6, 0.05)))
            .withDistribution("pressure", new Distribution(Distribution.Kind.UNIFORM, List.of(0.0, 8.0)))
            .withSamples(30, 7);

    @TempDir
    Path folder;

    private final AtomicInteger opened = new AtomicInteger();
    private final AtomicInteger read = new AtomicInteger();

    @Test
    void theCriticalValueIsCoulombsInEitherDirection() throws IOException {
        assertEquals(
                5,
                STUDIES.critical(study(1), "pressure", 0, 9, Monitor.NONE)
                        .get(NAME)
                        .orElseThrow(),
                0.009 / 2);
        assertEquals(1, opened.get());
        assertEquals(
                0.5,
                STUDIES.critical(study(1), "friction", 1, 0.1, Monitor.NONE)
                        .get(NAME)
                        .orElseThrow(),
                0.0009 / 2);
        assertEquals(
                OptionalDouble.empty(),
                STUDIES.critical(study(1), "pressure", 0, 4.9, Monitor.NONE).get(NAME));
    }

    @Test
    void theCriticalValueOfASlipGivesThatSlip() throws IOException {
        double slip = study(1).solver()
                .solve(problem(Map.of("pressure", 7.0)))
                .lastStep()
                .fractures()
                .get(NAME)
                .slip();
        assertEquals(
                7,
                STUDIES.critical(study(1).withSlip(slip).withFolder(folder, ""), "pressure", 0, 9, Monitor.NONE)
                        .get(NAME)
                        .orElseThrow(),
                0.009 / 2);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("at pressure = 7"));
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 0.6 0.1, 0.158655",
        "UNIFORM, 0.4 0.8, 0.25",
        "LOGNORMAL, -0.693147 0.2, 0.5",
        "TRIANGULAR, 0.3 0.6 0.7, 0.333333"
    })
    void aHypercubeGivesTheProbabilityToOneRun(Distribution.Kind kind, String arguments, double exact)
            throws IOException {
        Sweep sweep = Sweep.NONE.withDistribution(
                "friction",
                new Distribution(
                        kind,
                        Stream.of(arguments.split(" ")).map(Double::valueOf).toList()));
        SweepResult.Odds odds =
                STUDIES.sweep(study(1), sweep, Monitor.NONE).fractures().get(NAME);
        assertEquals(exact, odds.probability(), 0.01);
        assertTrue(odds.low() < exact && exact < odds.high() && odds.high() - odds.low() < 0.2);
        assertEquals(1, opened.get());
    }

    /** Its ends are the shares from which 81 of 263 lies 1.96 standard deviations away. */
    @Test
    void theIntervalIsWilsons() {
        Tally tally = new Tally(81, 182, 0);
        assertArrayEquals(
                new double[] {1.96, -1.96},
                DoubleStream.of(tally.low(), tally.high())
                        .map(end -> (81 - 263 * end) / Math.sqrt(263 * end * (1 - end)))
                        .toArray(),
                1e-4);
    }

    @Test
    void threadsPartsAndInterruptionsLeaveTheTableAlone() throws IOException {
        SweepResult whole = STUDIES.sweep(study(1).withFolder(folder.resolve("whole"), ""), SAMPLED, Monitor.NONE);
        assertEquals(2, opened.get());
        assertEquals(
                "pressure",
                whole.fractures().get(NAME).importance().keySet().iterator().next());
        STUDIES.sweep(study(3).withFolder(folder.resolve("threads"), ""), SAMPLED, Monitor.NONE);

        Study shared = study(2).withFolder(folder.resolve("parts"), "");
        assertEquals(
                List.of(40, 20, 0),
                Stream.of(3, 1, 2)
                        .map(part -> assertDoesNotThrow(
                                        () -> STUDIES.sweep(shared, SAMPLED.withPart(part, 3), Monitor.NONE))
                                .missing())
                        .toList());

        Study stopped = study(1).withFolder(folder.resolve("stopped"), "");
        read.set(0);
        assertThrows(
                CancelledException.class,
                () -> STUDIES.sweep(stopped, SAMPLED, new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        return read.get() > 50;
                    }
                }));
        try (Stream<Path> journals = Files.list(folder.resolve("stopped/journal"))) {
            Path journal = journals.findFirst().orElseThrow();
            Files.writeString(journal, Files.readString(journal).replaceFirst(".{5}$", ""));
        }
        read.set(0);
        assertEquals(whole, STUDIES.sweep(stopped, SAMPLED, Monitor.NONE));
        assertTrue(read.get() < 40, read + " problems were read");

        for (String other : List.of("threads", "parts", "stopped")) {
            assertEquals(
                    Files.readString(folder.resolve("whole/runs.csv")),
                    Files.readString(folder.resolve(other).resolve("runs.csv")),
                    other);
        }
    }

    @Test
    void anotherModelInTheSameFolderIsSolvedAfresh() throws IOException {
        Sweep sweep = Sweep.NONE.withValues("pressure", List.of(1.0, 6.0));
        assertEquals(
                0.5,
                STUDIES.sweep(study(1).withFolder(folder, "strong"), sweep, Monitor.NONE)
                        .fractures()
                        .get(NAME)
                        .probability());
        Study weak = Study.of(
                values -> problem(Map.of("pressure", values.get("pressure"), "friction", 0.1)),
                study(1).solver(),
                SolveOptions.DEFAULT);
        assertEquals(
                1,
                STUDIES.sweep(weak.withFolder(folder, "weak"), sweep, Monitor.NONE)
                        .fractures()
                        .get(NAME)
                        .probability());
    }

    @Test
    void aFailedRunIsARowThatSaysWhyAndUnstableSlipCounts() throws IOException {
        SweepResult result = STUDIES.sweep(
                study(1).withFolder(folder, ""),
                Sweep.NONE.withValues("friction", List.of(-1.0, 0.45, 0.7)).withValues("weakening", List.of(1e-6)),
                Monitor.NONE);
        List<String> rows = Files.readAllLines(folder.resolve("runs.csv"));
        assertTrue(rows.get(0).contains(",\"'=<b>\"\"fault\"\", 1.slips\","), rows.get(0));
        assertTrue(rows.get(1).matches("1,refused,.*friction is -1.*"), rows.get(1));
        assertTrue(rows.get(2).startsWith("2,unstable,0.45,1.0E-6,1,"), rows.get(2));
        assertTrue(rows.get(3).startsWith("3,solved,0.7,1.0E-6,0,0,,1.71429,"), rows.get(3));
        assertEquals(
                List.of(2, 0.5),
                List.of(result.failed(), result.fractures().get(NAME).probability()));
        assertEquals(new Tally(2, 1, 0).high(), result.fractures().get(NAME).high(), 1e-12);
        assertFalse(Files.readString(folder.resolve("report.html")).contains("<b>"));
    }

    @Test
    void someoneElsesFileIsKept() throws IOException {
        Files.writeString(folder.resolve("runs.csv"), "mine");
        assertThrows(InputException.class, () -> STUDIES.sweep(study(1).withFolder(folder, ""), SAMPLED, Monitor.NONE));
        assertEquals("mine", Files.readString(folder.resolve("runs.csv")));
    }

    private Study study(int threads) {
        ContactSolver solver = new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all());
        ContactSolver counting = (ContactSolver) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ContactSolver.class}, (proxy, method, arguments) -> {
                    opened.addAndGet(method.getName().equals("open") ? 1 : 0);
                    try {
                        return method.invoke(solver, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
        return Study.of(this::problem, counting, SolveOptions.DEFAULT.withThreads(threads));
    }

    private Problem problem(Map<String, Double> values) {
        read.incrementAndGet();
        Fracture.Builder fault = Fracture.on(MESH.surface(NAME))
                .property("friction", values.getOrDefault("friction", 0.6))
                .fluidPressure((x, y, z, t) -> t * values.getOrDefault("pressure", 4.0));
        if (values.containsKey("weakening")) {
            fault.property("residual_friction", 0).property("weakening_slip", values.get("weakening"));
        }
        return Problem.on(MESH)
                .times(0, 1)
                .material(Material.youngPoisson(values.getOrDefault("young", 1e3), 0.25)
                        .initialStress(StressField.constant(new Stress(-10, -10, -10, 0, 3, 0)))
                        .build())
                .fracture(fault.build())
                .boundary(Boundary.on(MESH.surface("walls"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .build();
    }

    private static Mesh mesh() {
        MeshBuilder builder = new MeshBuilder();
        IntStream.range(0, 27).forEach(v -> builder.addVertex(v % 3, v / 3 % 3, v / 9));
        IntStream.of(0, 1, 3, 4, 9, 10, 12, 13)
                .forEach(v ->
                        builder.addCell(CellShape.HEXAHEDRON, v, v + 1, v + 4, v + 3, v + 9, v + 10, v + 13, v + 12));
        Mesh plain = builder.build();
        return plain.withGroup(
                        2,
                        NAME,
                        IntStream.range(0, plain.faceCount())
                                .filter(face -> plain.faceCentre(face).z() == 1)
                                .toArray())
                .withGroup(
                        2,
                        "walls",
                        IntStream.range(0, plain.faceCount())
                                .filter(face -> plain.faceCell(face, 1) < 0)
                                .toArray());
    }
}
