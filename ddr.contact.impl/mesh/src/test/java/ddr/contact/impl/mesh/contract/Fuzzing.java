package ddr.contact.impl.mesh.contract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Seeded mutations of samples. For a longer run set {@code -Dfuzz.rounds}, the mutants of each sample, and {@code -Dfuzz.seed}. */
public final class Fuzzing {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "3",
            "4",
            "5",
            "7",
            "11",
            "42",
            "2147483647",
            "-2147483648",
            "99999999",
            "9223372036854775807",
            "1e308",
            "1e29",
            "1e-320",
            "nan",
            "0.5",
            "$EndNodes",
            "<",
            "\"",
            "&",
            "\n");

    private Fuzzing() {}

    public static void fuzz(MeshReader reader, List<String> samples) {
        fuzz(samples, bytes -> {
            try {
                check(reader.read(new ByteArrayInputStream(bytes), Map.of(), Monitor.NONE));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static void fuzz(List<String> samples, Consumer<byte[]> reader) {
        int accepted = 0;
        for (int round = 0; round < ROUNDS * samples.size(); round++) {
            Random random = new Random(SEED * 1_000_000_007 + round * 7919L);
            StringBuilder mutant = new StringBuilder(samples.get(round % samples.size()));
            for (int left = 1 + random.nextInt(3); left > 0 && !mutant.isEmpty(); left--) {
                mutate(mutant, random);
            }
            try {
                reader.accept(mutant.toString().getBytes(ISO_8859_1));
                accepted++;
            } catch (InputException e) {
                assertTrue(e.getMessage().endsWith(".") && e.getMessage().length() < 1500, e::getMessage);
                assertFalse(e.getMessage().chars().anyMatch(Character::isISOControl), e::getMessage);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("Round " + round + " of seed " + SEED, e);
            }
        }
        assertTrue(accepted > 0 && accepted < ROUNDS * samples.size(), "Both outcomes should occur.");
    }

    private static void mutate(StringBuilder text, Random random) {
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + 1 + random.nextInt(40));
        switch (random.nextInt(10)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, end);
            case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
            case 3 -> text.setCharAt(at, (char) random.nextInt(256));
            case 4, 5 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
            default -> replaceNumber(text, at, WORDS.get(random.nextInt(WORDS.size())));
        }
    }

    private static void replaceNumber(StringBuilder text, int from, String word) {
        int start = from;
        while (start < text.length() && !Character.isDigit(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        text.replace(start, end, word);
    }

    private static void check(Mesh mesh) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertTrue(Double.isFinite(
                    mesh.cellVolume(cell) + mesh.cellCentre(cell).norm()));
            assertTrue(mesh.cellVolume(cell) > 0 || !mesh.defects().isEmpty());
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            assertTrue(Double.isFinite(
                    mesh.faceNormal(face).norm() + mesh.faceCentre(face).norm()));
        }
    }

    public static List<String> samples(Path folder, String ending) throws IOException {
        List<String> samples = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList()) {
                samples.add(Files.readString(file, ISO_8859_1));
            }
        }
        return samples;
    }
}
