package ddr.contact.impl.results.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Finds out by trying whether a folder can be written: permissions alone miss read-only mounts, full disks and illegal names. */
public final class FolderCheck {
    private FolderCheck() {}

    /** Returns normally if files with these names could be written into the folder, which need not exist. Leaves nothing behind. */
    public static void probe(Path folder, List<String> names) throws IOException {
        Path absolute = folder.toAbsolutePath();
        Path existing = absolute;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (existing == null) {
            throw new IOException("there is no such drive");
        }
        if (!Files.isDirectory(existing)) {
            throw new IOException(existing + " is not a folder");
        }
        for (String name : names) {
            requireReplaceable(folder.resolve(name));
        }
        tryWriting(existing, existing.relativize(absolute));
    }

    /** Says in a few words why a file operation failed. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no file can be created there";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }

    static void requireReplaceable(Path file) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("a folder named " + file.getFileName() + " is in the way");
        }
    }

    /** The missing folders are tried inside a private one, since another run may be about to use the real ones. */
    private static void tryWriting(Path existing, Path missing) throws IOException {
        Path trial = Files.createDirectory(
                existing.resolve(".ddr-check-" + Thread.currentThread().getId() + "-" + System.nanoTime()));
        try {
            for (Path name : missing) {
                if (!List.of("", ".", "..").contains(name.toString())) {
                    Files.delete(Files.createDirectory(trial.resolve(name)));
                }
            }
            Files.write(trial.resolve("trial"), new byte[1]);
        } finally {
            Files.deleteIfExists(trial.resolve("trial"));
            Files.delete(trial);
        }
    }
}
