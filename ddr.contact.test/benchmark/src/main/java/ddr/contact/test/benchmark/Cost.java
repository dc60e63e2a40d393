package ddr.contact.test.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * What one process cost.
 *
 * @param gigabytes its peak resident size, or NaN where the system does not tell
 */
record Cost(double seconds, double gigabytes) {
    /** Runs a command to its end, which must be a success, with its output in a log file. */
    static Cost of(List<String> command, Path log) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        double peak = Double.NaN;
        while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
            peak = peakResident(process).orElse(peak);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(command + " ended with exit code " + process.exitValue() + "; see " + log);
        }
        return new Cost(seconds, peak);
    }

    private static OptionalDouble peakResident(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e9)
                    .findFirst();
        } catch (IOException notLinuxOrJustEnded) {
            return OptionalDouble.empty();
        }
    }
}
