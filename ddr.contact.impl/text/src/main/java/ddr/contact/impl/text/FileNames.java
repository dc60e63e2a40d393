package ddr.contact.impl.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds files by paths that were typed on another system. */
public final class FileNames {
    private static final int MOST_NEIGHBOURS = 10_000;

    private FileNames() {}

    /** Resolves a path against a folder. Unless it exists as typed, backslashes separate folders and letter case is free. */
    public static Path resolve(Path folder, String typed) {
        Path literal = folder.resolve(typed);
        if (Files.exists(literal)) {
            return literal;
        }
        Path slashed = folder.getFileSystem().getPath(typed.replace('\\', '/'));
        Path found = slashed.isAbsolute() ? slashed.getRoot() : folder;
        for (Path part : slashed) {
            List<String> matches =
                    Files.exists(found.resolve(part)) ? List.of() : Words.matching(part.toString(), names(found));
            found = matches.size() == 1 ? found.resolve(matches.get(0)) : found.resolve(part);
        }
        return found;
    }

    /** Returns a question that offers the nearest name beside a missing file, with a space before it, or nothing. */
    public static String suggestion(Path missing) {
        Path name = missing.getFileName();
        return name == null ? "" : Words.suggestion(name.toString(), names(missing.resolveSibling("")));
    }

    private static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(MOST_NEIGHBOURS)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
