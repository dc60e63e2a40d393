package ddr.contact.test.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the launcher from the start of the JVM until the results are written, and prints a Markdown table of median runs. */
public final class WholeRuns {
    private static final Path ROOT =
            Path.of(System.getProperty("ddr.root", ".")).normalize();
    private static final Path EXAMPLE = ROOT.resolve("examples/fracture-network");
    private static final Path FAULT = ROOT.resolve("examples/fault-reactivation");
    private static final Path SCRATCH = ROOT.resolve("ddr.contact.test/benchmark/target/runs");
    private static final String LAUNCHER = ROOT.resolve("ddr").toString();

    private final int repeats;
    private final double peerSeconds;

    private WholeRuns(int repeats, double peerSeconds) {
        this.repeats = repeats;
        this.peerSeconds = peerSeconds;
    }

    /** Takes {@code [--repeat N] [--large MESH] [--huge MESH] [--peer COMMAND...]}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Map<String, String> options = new HashMap<>();
        int at = 0;
        for (; at < arguments.length && !arguments[at].equals("--peer"); at += 2) {
            if (!Set.of("--repeat", "--large", "--huge").contains(arguments[at]) || at + 1 == arguments.length) {
                throw new IllegalArgumentException(
                        "Usage: run [--repeat N] [--large MESH] [--huge MESH] [--peer COMMAND...]");
            }
            options.put(arguments[at], arguments[at + 1]);
        }
        Files.createDirectories(SCRATCH);
        Cost.of(List.of(LAUNCHER, "--version"), SCRATCH.resolve("build.log"));
        double peer = Double.NaN;
        if (at < arguments.length) {
            Cost run = Cost.of(List.of(arguments).subList(at + 1, arguments.length), SCRATCH.resolve("peer.log"));
            System.out.printf(Locale.ROOT, "Peer: %.1f s, %.2f GB%n%n", run.seconds(), run.gigabytes());
            peer = run.seconds();
        }
        new WholeRuns(Integer.parseInt(options.getOrDefault("--repeat", "3")), peer).runAll(options);
    }

    private void runAll(Map<String, String> options) throws IOException, InterruptedException {
        System.out.println("| Run | Unknowns | Seconds | Assemble | Solve | GB | Newton | Linear | Peer / ours |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        run("small, Tresca, ddr", "case.toml", EXAMPLE.resolve("small.msh").toString(), repeats);
        run(
                "medium, Coulomb, ddr",
                "coulomb.toml",
                EXAMPLE.resolve("medium.msh.gz").toString(),
                repeats);
        run(
                "medium, Coulomb, ddr, Poisson 0.499",
                nearlyIncompressible(),
                EXAMPLE.resolve("medium.msh.gz").toString(),
                repeats);
        for (int steps : new int[] {5, 50, 500, 5000}) {
            run(
                    steps + " steps, ddr",
                    longRun(steps),
                    FAULT.resolve("fault.msh").toString(),
                    steps < 5000 ? repeats : 1);
        }
        String large = options.get("--large");
        if (large != null) {
            run("large, Coulomb, ddr", "coulomb.toml", large, repeats);
            run("large, Tresca, ddr", "case.toml", large, repeats);
            run("large, Tresca, ddr, 1 thread", "case.toml", large, repeats, "--threads", "1");
            run("large, Tresca, bubble", "case.toml", large, repeats, "--scheme", "bubble");
        }
        String huge = options.get("--huge");
        if (huge != null) {
            run("huge, Tresca, ddr", "case.toml", huge, 1);
        }
    }

    private static String nearlyIncompressible() throws IOException {
        String text = Files.readString(EXAMPLE.resolve("coulomb.toml")).replaceFirst("poisson = .*", "poisson = 0.499");
        return Files.writeString(SCRATCH.resolve("incompressible.toml"), text)
                .toAbsolutePath()
                .toString();
    }

    /** Writes a case in which a patch of slip grows on the round fault of the tutorial, and returns its path. */
    private static String longRun(int steps) throws IOException {
        String times = IntStream.range(0, steps)
                .mapToObj(k -> String.valueOf(k / (steps - 1.0)))
                .collect(Collectors.joining(",\n", "times = [", "]"));
        String text = Files.readString(FAULT.resolve("case.toml"))
                .replaceFirst("times = .*", times)
                .replace("injection * t", "injection * t * (1.2 - (x^2 + y^2 + z^2) / 2e4)");
        return Files.writeString(SCRATCH.resolve("steps.toml"), text)
                .toAbsolutePath()
                .toString();
    }

    private void run(String label, String caseFile, String mesh, int times, String... extra)
            throws IOException, InterruptedException {
        Path out = SCRATCH.resolve("results");
        List<String> command = new ArrayList<>(List.of(
                LAUNCHER, "solve", EXAMPLE.resolve(caseFile).toString(), "--mesh", mesh, "--out", out.toString()));
        command.addAll(List.of(extra));
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < times; k++) {
            Cost cost = Cost.of(command, SCRATCH.resolve("solve.log"));
            runs.add(new Run(
                    cost,
                    new ObjectMapper().readTree(out.resolve("summary.json").toFile())));
        }
        runs.sort(Comparator.comparingDouble(run -> run.cost().seconds()));
        Run median = runs.get(runs.size() / 2);
        JsonNode summary = median.summary();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f | %.1f | %.1f | %.2f | %d | %d | %s |%n",
                label,
                summary.get("unknowns").asLong(),
                median.cost().seconds(),
                summary.at("/seconds/assemble").asDouble(),
                summary.at("/seconds/solve").asDouble(),
                median.cost().gigabytes(),
                total(summary, "newton_iterations"),
                total(summary, "linear_iterations"),
                Double.isNaN(peerSeconds)
                        ? ""
                        : String.format(
                                Locale.ROOT, "%.2f", peerSeconds / median.cost().seconds()));
    }

    private static int total(JsonNode summary, String count) {
        return summary.findValues(count).stream().mapToInt(JsonNode::asInt).sum();
    }

    private record Run(Cost cost, JsonNode summary) {}
}
