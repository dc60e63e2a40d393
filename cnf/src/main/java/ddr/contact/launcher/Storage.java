package ddr.contact.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The framework's folder. Each run has its own, so that runs do not meet and a swapped bundle does not outlive its session. */
record Storage(Path folder) {

    static Storage temporary() throws IOException {
        try {
            return new Storage(Files.createTempDirectory("ddr-contact-"));
        } catch (IOException e) {
            throw new IOException(
                    "The temporary folder " + System.getProperty("java.io.tmpdir")
                            + " cannot be written. Name another with TMPDIR, or -Djava.io.tmpdir for java.",
                    e);
        }
    }

    void fillFrom(Path template) throws IOException {
        copyChildren(template, folder);
    }

    /** Saves a copy, which appears whole or not at all. */
    void saveAs(Path template) throws IOException {
        Path part = Files.createDirectories(Path.of(template + ".part"));
        copyChildren(folder, part);
        Files.move(part, template);
    }

    /** What cannot be deleted, such as a loaded library on Windows, is left to the system. */
    void delete() {
        deleteTree(folder.toFile());
    }

    private static void copyChildren(Path from, Path to) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(from)) {
            for (Path child : children) {
                Path copy = to.resolve(child.getFileName());
                if (Files.isDirectory(child)) {
                    copyChildren(child, Files.createDirectory(copy));
                } else if (!child.endsWith("bundleFile") || !link(copy, child)) {
                    Files.copy(child, copy);
                }
            }
        }
    }

    /** Equinox never changes a bundle's file, so on the same disk a hard link is as good as a copy. */
    private static boolean link(Path link, Path existing) {
        try {
            Files.createLink(link, existing);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static void deleteTree(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            Arrays.stream(children).forEach(Storage::deleteTree);
        }
        file.delete();
    }
}
