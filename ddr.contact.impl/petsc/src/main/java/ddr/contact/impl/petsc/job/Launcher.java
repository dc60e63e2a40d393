package ddr.contact.impl.petsc.job;

import ddr.contact.impl.petsc.rank.RankMain;
import ddr.contact.impl.petsc.wire.Ticket;
import ddr.contact.impl.text.Words;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The launcher's process, and the private folder from which its ranks start. */
final class Launcher implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 700;
    private static final int LOG_CHARACTERS = 700;

    private final Path folder;
    private final String name;
    private final Process process;

    Launcher(LaunchSettings settings, int ranks, Ticket ticket) throws IOException {
        name = settings.launcher().get(0);
        try {
            folder = Files.createTempDirectory(settings.folder(), "ddr-ranks-").toAbsolutePath();
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write to " + settings.folder() + ". Name a folder that all ranks can read with DDR_SHARED.",
                    e);
        }
        try {
            ticket.write(folder.resolve("ticket"));
            List<String> command = new ArrayList<>(settings.launcher());
            command.addAll(List.of(
                    "-n",
                    Integer.toString(ranks),
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-XX:-UsePerfData",
                    "-Xms16m",
                    "-Xmn12m",
                    "-Djna.tmpdir=" + folder,
                    "-cp",
                    RankProgram.classPath(folder.resolve("rank.jar")),
                    RankMain.class.getName(),
                    folder.resolve("ticket").toString()));
            process = start(new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile()));
        } catch (IOException | RuntimeException e) {
            deleteFolder();
            throw e;
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void withdrawTicket() throws IOException {
        Files.delete(folder.resolve("ticket"));
    }

    /** Returns a sentence with what the launcher and the ranks have printed, if anything. */
    String lastWords() {
        awaitEnd();
        try {
            String text = new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8)
                    .replaceAll("-{5,}|={5,}", "")
                    .replaceAll("\\s+", " ")
                    .strip();
            return text.isEmpty()
                    ? ""
                    : " " + name + " said: "
                            + Words.printable(
                                    text.length() > LOG_CHARACTERS ? text.substring(0, LOG_CHARACTERS) + "..." : text);
        } catch (IOException unreadable) {
            return "";
        }
    }

    void awaitEnd() {
        process.onExit()
                .completeOnTimeout(process, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    /** A launcher gets the chance to end its ranks on other machines before it is killed. */
    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        children.forEach(ProcessHandle::destroyForcibly);
        awaitEnd();
        process.destroyForcibly();
        deleteFolder();
    }

    private Process start(ProcessBuilder builder) throws IOException {
        // UCX, like PETSc, would take Java's own signals for a crash.
        builder.environment().putIfAbsent("UCX_ERROR_SIGNALS", "");
        builder.environment().putIfAbsent("OPENBLAS_NUM_THREADS", "1");
        try {
            Process started = builder.start();
            started.getOutputStream().close();
            return started;
        } catch (IOException e) {
            throw new IOException(
                    "The launcher " + Words.quote(name)
                            + " cannot be started. Install MPI, as with apt install openmpi-bin, or name another with DDR_LAUNCHER.",
                    e);
        }
    }

    private void deleteFolder() {
        File[] files = folder.toFile().listFiles();
        Stream.concat(Stream.ofNullable(files).flatMap(Arrays::stream), Stream.of(folder.toFile()))
                .forEach(File::delete);
    }
}
