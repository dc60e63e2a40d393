package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.solver.Solution;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderSafetyTest {
    private static final List<String> ONE_STEP = List.of(
            "fractures.csv",
            "fractures.pvd",
            "fractures_0001.vtu",
            "report.html",
            "rock.pvd",
            "rock_0001.vtu",
            "summary.json");

    private final FolderResultWriter writer = new FolderResultWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"fractures.csv", "report.html", "rock_0002.vtu", "fractures_0003.vtu", "rock.pvd", "summary.json"
            })
    void fullDiskLeavesTheEarlierResults(String failing) throws IOException {
        Map<String, String> before = earlierResults();
        FolderResultWriter full = new FolderResultWriter(file -> spy(file, bytes -> {
            if (file.getFileName().toString().startsWith(failing)) {
                throw new IOException("No space left on device");
            }
        }));
        IOException failure = assertThrows(IOException.class, () -> full.write(Samples.small(3), folder, Monitor.NONE));
        assertTrue(failure.getMessage().contains(folder + ": No space left on device"), failure.getMessage());
        assertEquals(before, contents());
    }

    @Test
    void failureAtTheLastRenameUndoesTheOthers() throws IOException {
        earlierResults();
        Files.writeString(folder.resolve("report.html"), "mine");
        Files.delete(folder.resolve("summary.json"));
        Files.createDirectory(folder.resolve("summary.json"));
        Map<String, String> before = contents();
        assertThrows(IOException.class, () -> writer.write(Samples.small(3), folder, Monitor.NONE));
        assertEquals(before, contents());
    }

    @Test
    void cancellationStopsWithinABlockAndLeavesTheEarlierResults() throws IOException {
        Map<String, String> before = earlierResults();
        Solution large = Samples.solution(Samples.slab(40, Vector3.ZERO, List.of("F")), 10)
                .build();
        AtomicLong written = new AtomicLong();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return written.get() > 100_000;
            }
        };
        FolderResultWriter counting = new FolderResultWriter(file -> spy(file, written::addAndGet));
        assertThrows(CancelledException.class, () -> counting.write(large, folder, impatient));
        assertTrue(written.get() < 400_000, written + " bytes");
        assertEquals(before, contents());
    }

    @Test
    void interruptCancels() throws IOException {
        Map<String, String> before = earlierResults();
        Thread caller = Thread.currentThread();
        FolderResultWriter interrupting = new FolderResultWriter(file -> spy(file, bytes -> caller.interrupt()));
        try {
            assertThrows(CancelledException.class, () -> interrupting.write(Samples.small(3), folder, Monitor.NONE));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals(before, contents());
    }

    @Test
    void whatAKilledRunLeftIsCleared() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve(".ddr-staging")).resolve("rock_0009.vtu.part"), "<?xml");
        Files.createFile(folder.resolve(".ddr-lock"));
        assertEquals(ONE_STEP, Written.of(Samples.small(1), folder).names());
    }

    @Test
    void staleStepsGoButOtherPeoplesFilesStay() throws IOException {
        Written.of(Samples.small(3), folder);
        Files.copy(folder.resolve("rock_0003.vtu"), folder.resolve("rock_0007.vtu"));
        Files.writeString(folder.resolve("fractures_0002.vtu"), "mine");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        List<String> others =
                new ArrayList<>(Written.of(Samples.small(1), folder).names());
        others.removeAll(ONE_STEP);
        assertEquals(List.of("fractures_0002.vtu", "notes.txt", "rock_0007.vtu"), others);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fractures.csv", "report.html", "rock_0001.vtu", "rock.pvd", "summary.json"})
    void foreignFileInTheWayIsKeptWithAWarning(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        Files.writeString(folder.resolve(name + ".bak"), "also mine");
        List<String> warnings = new ArrayList<>();
        Monitor listener = new Monitor() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        };
        writer.write(Samples.small(1), folder, listener);
        writer.write(Samples.small(1), folder, listener);
        assertEquals("also mine", Files.readString(folder.resolve(name + ".bak")));
        assertEquals("mine", Files.readString(folder.resolve(name + ".bak2")));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains(name + ".bak2"), warnings.get(0));
    }

    @Test
    void runsIntoOneFolderNeverMix() throws Exception {
        List<Callable<Written>> runs = IntStream.rangeClosed(1, 6)
                .<Callable<Written>>mapToObj(steps -> () -> Written.of(Samples.small(steps), folder))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(runs.size());
        try {
            for (Future<Written> run : threads.invokeAll(runs)) {
                run.get();
            }
        } finally {
            threads.shutdown();
        }
        Written written = new Written(folder);
        int steps = written.summary().get("steps").size();
        assertEquals(9 * steps, written.rows().size());
        assertEquals(5 + 2 * steps, written.names().size());
    }

    @Test
    void checkLeavesNothingBehindAndWhatItAcceptsCanBeWritten() throws IOException {
        Path winding = folder.resolve("new/../with space/deeper");
        writer.check(folder);
        writer.check(winding);
        assertEquals(Map.of(), contents());
        assertEquals(ONE_STEP, Written.of(Samples.small(1), winding).names());
    }

    @Test
    void checkNamesWhatIsInTheWay() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertRefused(file, file + " is not a folder");
        assertRefused(file.resolve("below"), file + " is not a folder");
        assertRefused(folder.resolve("x".repeat(300)), "Choose another");
        Files.createDirectory(folder.resolve("report.html"));
        assertRefused(folder, "report.html is in the way");
        assertEquals(List.of("file", "report.html"), new Written(folder).names());
    }

    @Test
    void checkFindsAReadOnlyFolder() {
        boolean changed = folder.toFile().setWritable(false);
        try {
            assumeFalse(!changed || Files.isWritable(folder), "This user can write anywhere.");
            assertRefused(folder.resolve("out"), "permission denied");
            assertFalse(Files.exists(folder.resolve("out")));
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    private void assertRefused(Path target, String words) {
        String message =
                assertThrows(InputException.class, () -> writer.check(target)).getMessage();
        assertTrue(message.contains(target.toString()) && message.contains(words), message);
    }

    private Map<String, String> earlierResults() throws IOException {
        Written.of(Samples.solution(Samples.everyShape(), 2).build(), folder);
        return contents();
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : new Written(folder).names()) {
            Path file = folder.resolve(name);
            contents.put(
                    name,
                    Files.isDirectory(file)
                            ? "folder"
                            : Integer.toHexString(Files.readString(file).hashCode()));
        }
        return contents;
    }

    /** Opens a file that takes half of each block before the observer hears of it. */
    private static OutputStream spy(Path file, Observer observer) throws IOException {
        return new FilterOutputStream(Files.newOutputStream(file)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length / 2);
                observer.writing(length);
                out.write(bytes, offset + length / 2, length - length / 2);
            }
        };
    }

    private interface Observer {
        void writing(int bytes) throws IOException;
    }
}
