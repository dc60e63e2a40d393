package ddr.contact.impl.geometry.gmsh;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs Gmsh on a script. It is under the GPL, so it is never linked. */
public final class GmshProcess {
    /** The environment variable that names the program, if it is not {@code gmsh} on the path. */
    private static final String VARIABLE = "DDR_GMSH";

    private static final int POLL_MILLISECONDS = 50;
    private static final Pattern PLACE =
            Pattern.compile("(?m)^Error.*?\\(\\s*([-+.\\de]+),\\s*([-+.\\de]+),\\s*([-+.\\de]+)\\s*\\)");
    private static final List<String> STAGES = List.of("", "Meshing 1D", "Meshing 2D", "Meshing 3D", "Optimizing");
    private static final List<String> STAGE_WORDS =
            List.of("cutting the surfaces", "edges", "surfaces", "rock", "improving the cells");

    private final String program;

    /** Uses the program that the environment names. */
    public GmshProcess() {
        this(Objects.requireNonNullElse(System.getenv(VARIABLE), "gmsh"));
    }

    public GmshProcess(String program) {
        this.program = program;
    }

    /** Gmsh did not make a mesh that fits the geometry. */
    public static final class MeshingFailure extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Optional<Vector3> place;

        public MeshingFailure(Optional<Vector3> place) {
            this.place = place;
        }

        /** Returns where, from the middle of the box, if that is known. */
        public Optional<Vector3> place() {
            return place;
        }
    }

    /** Meshes a script, with the output in a log beside it. */
    public void run(Site site, Path script, Path mesh, Path log, Monitor monitor) throws IOException, MeshingFailure {
        Process process = start(new ProcessBuilder(
                        program,
                        "-3",
                        "-v",
                        "4",
                        "-o",
                        mesh.toAbsolutePath().toString(),
                        script.toAbsolutePath().toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
        StringBuilder output = new StringBuilder();
        try (InputStream written = Files.newInputStream(log)) {
            process.getOutputStream().close();
            int stage = 0;
            for (boolean ended = false; !ended; ) {
                ended = process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                monitor.checkCancelled();
                int from = Math.max(0, output.length() - 20);
                output.append(new String(written.readAllBytes(), StandardCharsets.ISO_8859_1));
                while (stage + 1 < STAGES.size() && output.indexOf(STAGES.get(stage + 1), from) >= 0) {
                    stage++;
                }
                monitor.progress("mesh", (double) stage / STAGES.size(), STAGE_WORDS.get(stage));
                if (output.indexOf("\nError", from) >= 0 || (ended && process.exitValue() != 0)) {
                    throw failure(site, output.toString());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            monitor.checkCancelled();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new InputException(
                    "A geometry needs Gmsh 4.8 or later, and " + Words.quote(program)
                            + " cannot be started. Install it with apt install gmsh, brew install gmsh or from https://gmsh.info; if it is not on the path, set "
                            + VARIABLE + " to the program.",
                    e);
        }
    }

    private static MeshingFailure failure(Site site, String output) {
        if (output.contains("requires OpenCASCADE")
                || output.contains("Unknown number option")
                || output.contains("Unknown option")) {
            throw new InputException(
                    "This Gmsh is older than 4.8, or was built without OpenCASCADE. Install the one from https://gmsh.info.");
        }
        Matcher place = PLACE.matcher(output);
        return new MeshingFailure(Optional.of(place)
                .filter(Matcher::find)
                .map(found -> new Vector3(
                                Numerals.parse(found.group(1)),
                                Numerals.parse(found.group(2)),
                                Numerals.parse(found.group(3)))
                        .times(1 / Script.scale(site)))
                .filter(at -> site.box().holds(at, 0)));
    }
}
