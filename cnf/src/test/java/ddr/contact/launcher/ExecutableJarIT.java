package ddr.contact.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the executable jar as users do, alone in an empty folder but for an example. */
@Timeout(300)
class ExecutableJarIT {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    @TempDir
    Path folder;

    private record Outcome(int code, String out, String err) {}

    @BeforeEach
    void copyJarAndCase() throws IOException {
        Files.copy(Path.of("target/ddr-contact.jar"), folder.resolve("ddr contact.jar"));
        Files.createDirectory(folder.resolve("tmp"));
        for (String file : List.of("case.toml", "small.msh")) {
            Files.copy(EXAMPLES.resolve("fracture-network").resolve(file), folder.resolve(file));
        }
    }

    @AfterEach
    void noStorageIsLeftBehind() throws IOException {
        try (Stream<Path> left = Files.list(folder.resolve("tmp"))) {
            assertEquals(
                    List.of(),
                    left.filter(path -> path.getFileName().toString().matches("ddr-contact-\\d+"))
                            .toList());
        }
    }

    @Test
    void solvesWithTheBestSchemeAndLeavesArgumentsUnexpanded() throws Exception {
        Outcome run = ddr("solve", "case.toml", "--out", "$x; (y)");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().startsWith("Scheme ddr: 3390 cells, 49485 unknowns"), run.out());
        assertTrue(run.out().matches("(?s).*\nF3 +208 +0.42 +9.026\\de\\+06 .*"), run.out());
        assertTrue(
                run.err().lines().allMatch(line -> line.matches(" *[\\d.]+ s  (read|assemble|solve|write).*")),
                run.err());
        assertTrue(Files.readString(folder.resolve("$x; (y)/summary.json")).contains("49485"));
    }

    @Test
    void schemesAreSwappedWhileRunningAndNeverSubstituted() throws Exception {
        String bubble = "ddr.contact.impl.scheme.bubble";
        try (JarFile jar = new JarFile(folder.resolve("ddr contact.jar").toFile())) {
            JarEntry entry = jar.stream()
                    .filter(found -> found.getName().contains(bubble))
                    .findFirst()
                    .orElseThrow();
            Files.copy(jar.getInputStream(entry), folder.resolve("bubble.jar"));
        }
        Outcome run = ddr("-c", """
                unload ddr; kept = (solve case.toml --quiet); echo A ($kept scheme)
                load ddr; echo B (solvers)
                uninstall BUBBLE; echo C (solvers) (value $kept F1 faces) (((($kept lastStep) fractures) get F4) faces)
                load bubble.jar; load bubble.jar; update BUBBLE; echo D (solvers)
                uninstall BUBBLE; start (install bubble.jar); use bubble; stop BUBBLE
                solve case.toml
                """.replace("BUBBLE", bubble));
        assertEquals("A bubble\nB [ddr, bubble]\nC [ddr] 130 26\nD [ddr, bubble]\n", run.out(), run.err());
        assertTrue(run.err().contains("\"bubble\" is not installed. Installed: ddr."), run.err());
        assertEquals(2, run.code());
    }

    @Test
    void meshCheckAndCompareDescribeTheCase() throws Exception {
        Outcome run = ddr("-c", "mesh small.msh --json; check case.toml; unload ddr; compare case.toml; help");
        assertEquals(0, run.code(), run.err());
        for (String pattern : List.of(
                "\"cells\": 3390",
                "\"position\": \"interior\"",
                "unknowns +49485",
                "F4 +normal traction +\\d",
                "Example: unload")) {
            assertTrue(Pattern.compile(pattern).matcher(run.out()).find(), pattern + " in " + run.out());
        }
    }

    @Test
    void initPrintsItsCaseOnce() throws Exception {
        Outcome run = ddr("init", "small.msh");
        assertEquals(
                1,
                run.out()
                        .lines()
                        .filter(line -> line.startsWith("mesh = \"small.msh\""))
                        .count(),
                run.out());
    }

    @Test
    void aBodyWithNoSupportEndsWithCodeThreeAndASummary() throws Exception {
        Files.writeString(folder.resolve("loose.toml"), """
                mesh = "small.msh"
                [[material]]
                young = 1e9
                poisson = 0.2
                [[boundary]]
                on = "top"
                pressure = 1e6
                """);
        Outcome run = ddr("solve", "loose.toml", "--scheme", "bubble");
        assertEquals(3, run.code(), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
        assertTrue(
                Files.readString(folder.resolve("loose.out/summary.json")).matches("(?s).*\"converged\" ?: false.*"));
    }

    @Test
    void studiesAnswerInJsonAndRefuseAnUnknownParameter() throws Exception {
        String fault = EXAMPLES.resolve("fault-reactivation/case.toml").toString();
        Outcome critical = ddr(
                "critical", fault, "--vary", "injection=0:20e6", "--scheme", "bubble", "--json", "--out", "critical");
        assertEquals(8.208e6, Double.parseDouble(critical.out().replaceFirst("(?s).*\"fault\": (\\S+).*", "$1")), 2e4);
        Outcome sweep =
                ddr("sweep", fault, "--vary", "Injection=7e6:10e6:4", "--scheme", "bubble", "--json", "--out", "sweep");
        assertTrue(sweep.out().contains("\"slip_probability\": 0.5,"), sweep.out() + sweep.err());
        Outcome wrong = ddr("sweep", fault, "--sample", "fiction=normal(0.6,0.1)", "--out", "sweep");
        assertTrue(wrong.code() == 2 && wrong.err().contains("friction"), wrong.err());
    }

    @Test
    void debugAddsTheStackTrace() throws Exception {
        Outcome run = ddr("solve", "absent.toml", "--debug");
        assertEquals(2, run.code());
        assertTrue(run.err().startsWith("error: absent.toml") && run.err().contains("\tat "), run.err());
    }

    @Test
    void theExampleScriptFindsTheOnsetOfSlip() throws Exception {
        Files.createDirectory(folder.resolve("fault-reactivation"));
        for (String file :
                List.of("injection-sweep.gogo", "fault-reactivation/case.toml", "fault-reactivation/fault.msh")) {
            Files.copy(EXAMPLES.resolve(file), folder.resolve(file));
        }
        Outcome run = ddr("injection-sweep.gogo");
        assertEquals(
                List.of("holds", "holds", "slips", "slips"),
                run.out().lines().map(line -> line.split(" ")[2]).toList(),
                run.err());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalCancelsASolveAndLeavesNoResults() throws Exception {
        Process process = start("-c", "each [1 2 3 4 5 6 7 8 9] { solve case.toml --out run$it.out }");
        while (process.isAlive() && !Files.readString(folder.resolve("err.txt")).contains("assemble")) {
            Thread.sleep(20);
        }
        process.destroy();
        assertEquals(128 + 15, finish(process).code());
        assertFalse(Files.exists(folder.resolve("run9.out")));
    }

    @Test
    void aKilledRunKeepsItsStepsAndResumesToTheSameAnswer() throws Exception {
        Path example = EXAMPLES.resolve("fault-reactivation");
        Files.copy(example.resolve("fault.msh"), folder.resolve("fault.msh"));
        String times = IntStream.range(0, 300)
                .mapToObj(k -> String.valueOf(k / 100.0))
                .collect(Collectors.joining(", ", "times = [", "]"));
        // The pressure rises, falls and rises less far, so that the end depends on all that went before.
        Files.writeString(
                folder.resolve("long.toml"),
                Files.readString(example.resolve("case.toml"))
                                .replaceFirst("times = .*", times)
                                .replace("injection * t", "injection * (t < 0.2 ? 5 * t : 0.8 * sin(t))")
                        + "\n[output]\nrock_every = 100\n");
        String solve =
                "s = (solve long.toml --scheme bubble OPTION); echo (value $s fault slip --step 22) (value $s fault slip)";
        Outcome whole = ddr("-c", solve.replace("OPTION", "--quiet"));
        String summary = Files.readString(folder.resolve("long.out/summary.json"));

        Process process = start("solve", "long.toml", "--scheme", "bubble", "--linear", "iterative");
        while (process.isAlive() && !Files.exists(folder.resolve("long.out/unfinished/fractures_0030.vtu"))) {
            Thread.sleep(2);
        }
        process.destroyForcibly().waitFor();
        try (Stream<Path> left = Files.walk(folder.resolve("tmp"))) {
            left.sorted(Comparator.reverseOrder())
                    .filter(path -> !path.endsWith("tmp"))
                    .forEach(path -> path.toFile().delete());
        }
        assertEquals(summary, Files.readString(folder.resolve("long.out/summary.json")));
        assertTrue(Files.readString(folder.resolve("long.out/unfinished/fractures.pvd"))
                .matches("(?s).*fractures_0029.vtu.*</VTKFile>\n"));

        Outcome changed = ddr("solve", "long.toml", "--scheme", "bubble", "--resume", "--set", "friction=0.5");
        assertEquals(2, changed.code());
        assertTrue(changed.err().contains("another set of parameters"), changed.err());

        Outcome resumed = ddr("-c", solve.replace("OPTION", "--resume"));
        assertFalse(resumed.err().contains("step 1/") || resumed.err().contains("warning"), resumed.err());
        for (int k = 0; k < 2; k++) {
            double expected = Double.parseDouble(whole.out().split(" ")[k]);
            assertTrue(expected > 0.01);
            assertEquals(expected, Double.parseDouble(resumed.out().split(" ")[k]), 1e-7 * expected);
        }
        assertFalse(Files.exists(folder.resolve("long.out/unfinished")));
        assertEquals(
                1 + 300 * 174,
                Files.readAllLines(folder.resolve("long.out/fractures.csv")).size());
        assertEquals(
                4,
                Files.readAllLines(folder.resolve("long.out/rock.pvd")).stream()
                        .filter(line -> line.contains(".vtu"))
                        .count());
    }

    private Outcome ddr(String... arguments) throws Exception {
        return finish(start(arguments));
    }

    private Process start(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-Djava.io.tmpdir=" + folder.resolve("tmp"), "-jar", "ddr contact.jar"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        // The JVM announces these on stderr.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.start();
    }

    private Outcome finish(Process process) throws Exception {
        try {
            return new Outcome(
                    process.waitFor(),
                    Files.readString(folder.resolve("out.txt")),
                    Files.readString(folder.resolve("err.txt")));
        } finally {
            process.destroyForcibly();
        }
    }
}
