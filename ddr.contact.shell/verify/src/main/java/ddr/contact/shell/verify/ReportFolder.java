package ddr.contact.shell.verify;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;

/** Where a report's table and plot go. A file appears whole or not at all. */
final class ReportFolder {
    private final Path folder;

    /** Makes the folder and tries it, so that no study is run in vain. */
    ReportFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createFile(draft()));
        } catch (IOException e) {
            throw new InputException(
                    "Files cannot be written in " + folder + ". Give --out a folder that you may write to.", e);
        }
    }

    void write(String name, StudyReport report) throws IOException {
        replace(name + ".csv", csv(report.rows()));
        replace(name + ".svg", report.plot().svg());
    }

    private void replace(String name, String text) throws IOException {
        Path draft = draft();
        try {
            Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
            Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path draft() {
        return folder.resolve(
                ".verify-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    private static String csv(List<Map<String, Object>> rows) {
        StringBuilder text =
                new StringBuilder(String.join(",", flatten(rows.get(0)).keySet())).append('\n');
        rows.forEach(row -> text.append(line(flatten(row).values())));
        return text.toString();
    }

    private static Map<String, Object> flatten(Map<String, Object> row) {
        Map<String, Object> columns = new LinkedHashMap<>();
        row.forEach((key, value) -> {
            if (value instanceof Map<?, ?> members) {
                members.forEach((member, number) -> columns.put(key + "." + member, number));
            } else {
                columns.put(key, value);
            }
        });
        return columns;
    }

    private static String line(Collection<Object> values) {
        return values.stream().map(ReportFolder::cell).collect(Collectors.joining(",", "", "\n"));
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "";
        }
        String text = value.toString();
        return '"' + (text.matches("(?s)\\s*[=+@-].*") ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
