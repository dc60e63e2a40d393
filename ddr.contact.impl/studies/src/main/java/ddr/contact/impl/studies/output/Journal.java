package ddr.contact.impl.studies.output;

import ddr.contact.impl.studies.run.RunOutcome;
import ddr.contact.impl.text.Fingerprint;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps each run as it ends, a line each and a file for each part. Files are named after a fingerprint of all that decides the outcomes,
 * so another sweep in the same folder neither reads nor harms them. A line that a kill has cut short fails its checksum.
 */
public final class Journal implements Closeable {
    private final Path folder;
    private final String fingerprint;
    private final FileChannel own;

    public Journal(Path folder, String fingerprint, int part, int parts) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.fingerprint = fingerprint;
        own = FileChannel.open(
                folder.resolve(fingerprint + "." + part + "-of-" + parts + ".txt"),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** Returns what all parts have written so far, by run. */
    public Map<Integer, RunOutcome> read() throws IOException {
        Map<Integer, RunOutcome> outcomes = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.getFileName().toString().startsWith(fingerprint + "."))
                    .sorted()
                    .toList()) {
                for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
                    String[] parts = line.split(" ", 2);
                    if (parts.length == 2 && parts[0].equals(Fingerprint.of(parts[1]))) {
                        List<String> words = Stream.of(parts[1].split(" ", -1))
                                .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                                .toList();
                        outcomes.putIfAbsent(Integer.valueOf(words.get(0)), outcome(words));
                    }
                }
            }
        }
        return outcomes;
    }

    public synchronized void add(int run, RunOutcome outcome) {
        List<Object> words = new ArrayList<>(List.of(run, outcome.status(), outcome.failure()));
        outcome.fractures()
                .forEach((name, response) ->
                        words.addAll(List.of(name, response.slip(), response.firstSlip(), response.pressureToSlip())));
        String line = words.stream()
                .map(word -> URLEncoder.encode(word.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
        try {
            for (ByteBuffer bytes = StandardCharsets.US_ASCII.encode("\n" + Fingerprint.of(line) + " " + line);
                    bytes.hasRemaining(); ) {
                own.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(
                    "Cannot keep a run in " + folder + ": " + e.getMessage()
                            + ". Make room, and give the same command to go on.",
                    e));
        }
    }

    @Override
    public void close() throws IOException {
        own.close();
    }

    private static RunOutcome outcome(List<String> words) {
        Map<String, RunOutcome.Response> fractures = new LinkedHashMap<>();
        for (int k = 3; k < words.size(); k += 4) {
            fractures.put(
                    words.get(k),
                    new RunOutcome.Response(
                            Double.parseDouble(words.get(k + 1)),
                            Double.parseDouble(words.get(k + 2)),
                            Double.parseDouble(words.get(k + 3))));
        }
        return new RunOutcome(RunOutcome.Status.valueOf(words.get(1)), words.get(2), fractures);
    }
}
