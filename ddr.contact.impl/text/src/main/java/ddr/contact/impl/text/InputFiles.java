package ddr.contact.impl.text;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Opens the files that a case or another file names. */
public final class InputFiles {
    private InputFiles() {}

    /** Returns the bytes of a file of at most so many megabytes. A refusal does not name the file. */
    public static byte[] bytes(Path file, int megabytes) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    Files.exists(file)
                            ? "This is a folder or a device, not a file. Name a file."
                            : "There is no such file." + FileNames.suggestion(file) + " Check the path.");
        }
        try {
            if (Files.size(file) > (long) megabytes << 20) {
                throw new InputException("The file is past the limit of " + megabytes + " MB. Save less in it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(
                    "The file cannot be read (" + e.getMessage() + "). Check its permissions and the disk.", e);
        }
    }

    /** Does some work on a file, and puts its name before each mistake. */
    public static <T> T naming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new InputException(refusal.mistakes().stream()
                    .map(mistake -> Words.printable(file.toString()) + ": " + mistake)
                    .toList());
        }
    }

    /** Finds a file that another one names, and announces it if it lies outside that one's folder tree, also by way of a link. */
    public static Path namedBy(Path file, String name, Consumer<String> warnings) {
        try {
            Path found = FileNames.resolve(file.resolveSibling(""), name);
            Path folder = file.toAbsolutePath().resolveSibling("").toRealPath();
            if (Files.exists(found) && !found.toRealPath().startsWith(folder)) {
                warnings.accept(
                        Words.printable(file + " takes in " + found.toRealPath() + ", which lies outside its folder."));
            }
            return found;
        } catch (IOException | InvalidPathException e) {
            throw new InputException("The file " + Words.quote(name) + " cannot be reached. Check its path.", e);
        }
    }
}
