package ddr.contact.impl.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that claim or unpack to far more than a heap of 256 MB holds, read in a JVM that has no more. */
class SmallHeapTest {
    private static final String TEXT = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n";
    private static final String BINARY = "$MeshFormat\n4.1 1 8\n\1\0\0\0\n$EndMeshFormat\n";

    private final List<String> files = new ArrayList<>();
    private final List<String> outcomes = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void refusesEachByItsOwnCause() throws IOException, InterruptedException {
        addGmshFiles();
        addVtuFiles();
        addBombs();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName()));
        command.addAll(files);
        Path log = folder.resolve("log");
        Process child = new ProcessBuilder(command)
                .redirectOutput(log.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(child.waitFor(2, TimeUnit.MINUTES), "The reader hangs.");
        } finally {
            child.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(log, ISO_8859_1);
        assertEquals(outcomes.size(), lines.size(), lines::toString);
        for (int k = 0; k < lines.size(); k++) {
            assertTrue(lines.get(k).contains(outcomes.get(k)), lines.get(k) + " should say: " + outcomes.get(k));
        }
    }

    private void addGmshFiles() throws IOException {
        add("read 1 cells", TEXT + """
                $Nodes
                1 4 1 9000000000000000000
                3 2000000000 0 4
                1 2000000000 4000000000000 9000000000000000000
                0 0 0 1 0 0 0 1 0 0 0 1
                $EndNodes
                $Elements
                1 1 1 8000000000000000000
                3 2000000000 4 1
                8000000000000000000 1 2000000000 4000000000000 9000000000000000000
                $EndElements
                """);
        add("claims more than it holds", TEXT + "$Nodes\n1 99999999 1 99999999\n3 1 0 99999999\n1 2\n$EndNodes\n");
        add("claims more than it holds", TEXT + "$Elements\n1 199999999 1 199999999\n3 1 4 199999999\n$EndElements\n");
        add(
                "claims more than it holds",
                BINARY + "$Nodes\n" + longs(1, 99_999_999, 1, 9) + "\3\0\0\0\1\0\0\0\0\0\0\0" + longs(99_999_999, 1));
        add("the limit is 100000000", BINARY + "$Nodes\n" + longs(1, Long.MAX_VALUE, 1, 9));
        add("the limit is 10000000", TEXT + "$Entities\n0 0 0 2000000000\n");
        add("the limit is 1000", TEXT + "$Entities\n0 0 0 1\n1 0 0 0 1 1 1 2000000000\n");
        add("the limit is 1000000", TEXT + "$PhysicalNames\n2000000000\n");
        add("limit of 4096 bytes", TEXT + "$PhysicalNames\n1\n2 1 \"" + "x".repeat(100_000));
        add("limit of 400 characters", TEXT + "$Nodes\n" + "1".repeat(100_000));
    }

    private void addVtuFiles() throws IOException {
        add(
                "but the piece claims 299999997",
                Samples.row().replace("NumberOfPoints=\"16\"", "NumberOfPoints=\"99999999\""));
        add(
                "but the piece claims 199999999",
                Samples.row().replace("NumberOfCells=\"6\"", "NumberOfCells=\"199999999\""));
        add("header claims 1900000000 bytes", points("", 1_900_000_000));
        add("header claims 1900000000 bytes", points("vtkZLibDataCompressor", 1, 1_900_000_000, 0, 8, 0));
        add("claims more than it holds", points("vtkZLibDataCompressor", 1_900_000_000, 32_768, 0));
        add("limit of 64 levels", "<VTKFile type='UnstructuredGrid'>" + "<a>".repeat(100_000));
    }

    private void addBombs() throws IOException {
        byte[] blanks = Samples.gzipped(" ".repeat(1 << 20).getBytes(UTF_8));
        for (String start : List.of(TEXT, "<VTKFile type='UnstructuredGrid'>")) {
            try (OutputStream stream = Files.newOutputStream(add("100 times its size", ""))) {
                stream.write(Samples.gzipped(start.getBytes(UTF_8)));
                for (int megabyte = 0; megabyte < 2000; megabyte++) {
                    stream.write(blanks);
                }
            }
        }
        try (RandomAccessFile file = new RandomAccessFile(
                add("does not fit", "<VTKFile type='UnstructuredGrid'>").toFile(), "rw")) {
            file.setLength(260 << 20);
        }
    }

    private Path add(String outcome, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("file" + files.size()), content, ISO_8859_1);
        files.add(file.toString());
        outcomes.add(outcome);
        return file;
    }

    private static String points(String compressor, long... header) {
        return "<VTKFile type='UnstructuredGrid' header_type='UInt64' compressor='" + compressor
                + "'><Piece NumberOfPoints='79166666'"
                + " NumberOfCells='1'><Points><DataArray type='Float64' format='binary'>"
                + Base64.getEncoder().encodeToString(longs(header).getBytes(ISO_8859_1))
                + "</DataArray></Points></Piece></VTKFile>";
    }

    private static String longs(long... values) {
        ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(buffer::putLong);
        return new String(buffer.array(), ISO_8859_1);
    }

    static final class Child {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println("read "
                            + Samples.LOADER
                                    .load(Path.of(file), Map.of(), Monitor.NONE)
                                    .cellCount() + " cells");
                } catch (InputException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
