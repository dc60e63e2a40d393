package ddr.contact.impl.petsc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.casefile.TomlCaseReader;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.mesh.vtu.VtuReader;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs real ranks, on loopback. */
class PetscClusterTest {
    private static final String SKIPPED =
            "Skipping the tests on ranks: they need Open MPI's mpirun and Debian's libpetsc-real.";
    private static final String MPIRUN =
            "mpirun.openmpi --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo"
                    + ("root".equals(System.getProperty("user.name")) ? " --allow-run-as-root" : "");

    @TempDir
    Path shared;

    private static boolean installed;

    @BeforeAll
    static void lookForPetsc() throws IOException {
        boolean launcher = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "mpirun.openmpi").canExecute());
        try (Stream<Path> libraries = launcher
                ? Files.find(
                        Path.of("/usr/lib"),
                        2,
                        (path, attributes) -> path.getFileName().toString().startsWith("libpetsc_real.so"))
                : Stream.of()) {
            installed = libraries.findAny().isPresent();
        }
        if (!installed) {
            System.getLogger(PetscClusterTest.class.getName()).log(System.Logger.Level.WARNING, SKIPPED);
        }
    }

    @AfterEach
    void nothingIsLeftBehind() throws IOException {
        assertEquals(List.of(), ranks().toList());
        try (Stream<Path> files = Files.list(shared)) {
            assertEquals(List.of(), files.toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "examples/fracture-network/coulomb.toml, ddr, 8",
        "examples/network-injection/case.toml, bubble, 2",
        "examples/fault-reactivation/case.toml, bubble, 2",
        "docs/linear-solver/voronoi.toml, ddr, 1"
    })
    void ranksGiveTheAnswerOfOneProcess(String file, String scheme, int count) {
        assertSameAnswer(read(Path.of("../..", file)), scheme, count);
    }

    @Test
    void theyServeRealJointsAndABlockThatOnlyContactHolds(@TempDir Path folder) throws IOException {
        assertSameAnswer(
                read(Files.writeString(folder.resolve("case.toml"), """
                mesh = '%s'
                times = [0, 1, 2]
                group = [{ name = "joint", plane = { point = [0, 0, 0.5], normal = [0, 0, 1] } }]
                material = [{ young = 1e3, poisson = 0.25 }]
                boundary = [{ on = "bottom", displacement = [0, 0, 0] }, { on = "top", traction = ["0.15 * t", 0, "-1 - x"] }]
                [[fracture]]
                on = "joint"
                friction = 0.3
                residual_friction = 0.28
                weakening_slip = 1e-2
                dilation = 0.1
                normal_stiffness = 1e4
                max_closure = 1e-3
                shear_stiffness = 1e4
                """.formatted(
                                Files.writeString(folder.resolve("cube.msh"), cube())))),
                "ddr",
                3);
    }

    @Test
    void aDeadRankEndsTheRun() {
        Problem problem = read(Path.of("../../examples/penny-crack/case.toml"));
        try (Simulation simulation =
                solver("bubble", Map.of()).open(problem, SolveOptions.DEFAULT.withRanks(2), Monitor.NONE)) {
            Step step = simulation.attempt(1);
            assertTrue(
                    ranks().noneMatch(rank ->
                            rank.info().commandLine().orElseThrow().matches(".*[0-9a-f]{64}.*")),
                    "the token is on no command line");
            ranks().filter(rank -> rank.info().command().orElse("").endsWith("java"))
                    .findFirst()
                    .orElseThrow()
                    .destroyForcibly();
            assertTrue(assertThrows(UncheckedIOException.class, () -> simulation.restore(step, Pressures.NONE))
                    .getMessage()
                    .contains("A rank has died"));
        }
    }

    @Test
    void cancellingEndsTheRanks() {
        AtomicBoolean solving = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                solving.compareAndSet(false, phase.equals("solve"));
            }

            @Override
            public boolean isCancelled() {
                return solving.get();
            }
        };
        ContactSolver solver = solver("bubble", Map.of());
        assertThrows(
                CancelledException.class,
                () -> solver.solve(
                        read(Path.of("../../examples/penny-crack/case.toml")),
                        SolveOptions.DEFAULT.withRanks(2),
                        monitor));
    }

    @ParameterizedTest
    @CsvSource({
        "DDR_PETSC, libabsent.so, PETSc cannot be loaded",
        "DDR_LAUNCHER, absent-launcher, cannot be started",
        "DDR_LAUNCHER, false, ended before they had all started",
        "DDR_LAUNCHER, alone, but PETSc sees 1"
    })
    void aWrongSetUpIsNamed(String variable, String value, String message, @TempDir Path folder) throws IOException {
        String setting = value.equals("alone")
                ? "sh " + Files.writeString(folder.resolve("alone"), "shift 2; exec " + MPIRUN + " -n 1 \"$@\"")
                : value;
        ContactSolver solver = solver("bubble", Map.of(variable, setting));
        String said = assertThrows(
                        UncheckedIOException.class,
                        () -> solver.solve(
                                read(Path.of("../../examples/penny-crack/case.toml")),
                                SolveOptions.DEFAULT.withRanks(2),
                                Monitor.NONE))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void aDirectSolveIsRefusedAndNoRankStartsUnasked() {
        ContactSolver solver = new NewtonContactSolver(new BubbleScheme(), new MultilevelSolver(), StandardLaws.all())
                .with(new PetscCluster(Map.of("DDR_LAUNCHER", "false")));
        Problem problem = read(Path.of("../../examples/penny-crack/case.toml"));
        assertTrue(solver.solve(problem).converged());
        assertThrows(
                InputException.class,
                () -> solver.check(
                        problem, SolveOptions.DEFAULT.withRanks(2).withLinear(LinearMethod.DIRECT), Monitor.NONE));
    }

    private void assertSameAnswer(Problem problem, String scheme, int count) {
        ContactSolver solver = solver(scheme, Map.of());
        Step local = solver.solve(problem).lastStep();
        Step spread = solver.solve(problem, SolveOptions.DEFAULT.withRanks(count), Monitor.NONE)
                .lastStep();
        assertTrue(
                spread.linearIterations() < 60 * spread.newtonIterations(), spread.linearIterations() + " iterations");
        for (Function<FaceResult, Vector3> field :
                List.<Function<FaceResult, Vector3>>of(FaceResult::jump, FaceResult::traction)) {
            double size = local.faces().stream()
                    .map(field)
                    .mapToDouble(Vector3::norm)
                    .max()
                    .orElseThrow();
            assertTrue(size > 0);
            for (int face = 0; face < local.faces().size(); face++) {
                assertEquals(
                        0,
                        field.apply(local.faces().get(face))
                                .minus(field.apply(spread.faces().get(face)))
                                .norm(),
                        1e-6 * size);
            }
        }
    }

    private ContactSolver solver(String scheme, Map<String, String> settings) {
        assumeTrue(installed, SKIPPED);
        Map<String, String> environment =
                new HashMap<>(Map.of("DDR_LAUNCHER", MPIRUN, "DDR_SHARED", shared.toString()));
        environment.putAll(settings);
        return new NewtonContactSolver(
                        scheme.equals("ddr") ? new DdrScheme() : new BubbleScheme(),
                        new MultilevelSolver(),
                        StandardLaws.all())
                .with(new PetscCluster(environment));
    }

    private Stream<ProcessHandle> ranks() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(shared.toString()));
    }

    private static Problem read(Path file) {
        return new TomlCaseReader(
                        new FileMeshLoader(List.of(new GmshReader(), new VtuReader())), StandardLaws.all(), List.of())
                .read(file, CaseOptions.NONE, Monitor.NONE)
                .problem();
    }

    /** Four by four by four hexahedra. */
    private static String cube() {
        StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n125\n");
        IntStream.range(0, 125)
                .forEach(v ->
                        text.append(v + 1 + " " + v % 5 / 4.0 + " " + v / 5 % 5 / 4.0 + " " + v / 25 / 4.0 + "\n"));
        text.append("$EndNodes\n$Elements\n64\n");
        IntStream.range(0, 64)
                .forEach(cell -> text.append(IntStream.of(1, 2, 7, 6, 26, 27, 32, 31)
                        .mapToObj(corner -> " " + (corner + cell % 4 + cell / 4 % 4 * 5 + cell / 16 * 25))
                        .collect(Collectors.joining("", cell + 1 + " 5 2 1 1", "\n"))));
        return text.append("$EndElements\n").toString();
    }
}
