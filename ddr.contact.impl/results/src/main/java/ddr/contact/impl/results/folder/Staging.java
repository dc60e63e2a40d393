package ddr.contact.impl.results.folder;

import ddr.contact.api.Monitor;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Holds new files in a hidden subfolder until all are whole, then renames them into place: all of them or none. */
public final class Staging implements Closeable {
    private static final String NEW = ".part";
    private static final String OLD = ".old";

    private final Path folder;
    private final Path area;
    private final FolderLock lock;
    private final Deque<Undo> undos = new ArrayDeque<>();
    private boolean holdsEarlierResults;

    /** Creates the folder if need be, waits for any other run that writes there, and clears what a killed run left. */
    public Staging(Path folder, Monitor monitor) throws IOException {
        this.folder = folder;
        area = folder.resolve(".ddr-staging");
        create(folder);
        lock = FolderLock.acquire(folder, monitor);
        try {
            if (Files.isDirectory(area, LinkOption.NOFOLLOW_LINKS)) {
                clear();
            } else {
                Files.createDirectory(area);
            }
        } catch (IOException e) {
            lock.close();
            throw e;
        }
    }

    /** Returns where to write the file that is to get this name. */
    public Path pathFor(String name) {
        return area.resolve(name + NEW);
    }

    /** Takes a file that is written already, and leaves it where it is too. */
    public void adopt(String name, Path written) throws IOException {
        try {
            Files.createLink(pathFor(name), written);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(written, pathFor(name));
        }
    }

    /**
     * Puts the files in place in the order given, and removes our earlier files that have no successor. A file in the way that is not
     * ours is renamed, with a warning. It cannot be cancelled, and if it fails the folder is as before.
     */
    public void commit(List<String> names, Predicate<Path> isOurs, Monitor monitor) throws IOException {
        List<String> warnings = new ArrayList<>();
        try {
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isOurs.test(target)) {
                    warnings.add(
                            target + " was not written by DDR Contact, so it was kept as " + setAside(target) + ".");
                }
                replace(target, pathFor(name));
            }
            Set<String> current = new HashSet<>(names);
            for (Path file : list(folder)) {
                if (!current.contains(file.getFileName().toString()) && isOurs.test(file)) {
                    moveUndoably(file, backupOf(file));
                }
            }
        } catch (IOException e) {
            rollBack(e);
            throw e;
        }
        warnings.forEach(monitor::warning);
    }

    /** Discards what was not committed. */
    @Override
    public void close() {
        try {
            if (!holdsEarlierResults) {
                clear();
                Files.delete(area);
            }
        } catch (IOException ignored) {
            // The results are sound either way, and the next run clears the rest.
        } finally {
            lock.close();
        }
    }

    private Path setAside(Path foreign) throws IOException {
        FolderCheck.requireReplaceable(foreign);
        Path free = foreign.resolveSibling(foreign.getFileName() + ".bak");
        for (int n = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); n++) {
            free = foreign.resolveSibling(foreign.getFileName() + ".bak" + n);
        }
        moveUndoably(foreign, free);
        return free.getFileName();
    }

    private void replace(Path target, Path successor) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            backUp(target);
            move(successor, target);
        } else {
            moveUndoably(successor, target);
        }
    }

    /** With a hard link the name is never missing, even if the process is killed. */
    private void backUp(Path file) throws IOException {
        Path backup = backupOf(file);
        try {
            Files.createLink(backup, file);
            undos.push(new Undo(backup, file));
        } catch (IOException | UnsupportedOperationException noLinks) {
            moveUndoably(file, backup);
        }
    }

    private Path backupOf(Path file) {
        return area.resolve(file.getFileName() + OLD);
    }

    private void moveUndoably(Path from, Path to) throws IOException {
        move(from, to);
        undos.push(new Undo(to, from));
    }

    private void rollBack(IOException cause) {
        for (Undo undo : undos) {
            try {
                move(undo.from(), undo.to());
            } catch (IOException e) {
                holdsEarlierResults |= !Files.exists(undo.to());
                cause.addSuppressed(e);
            }
        }
    }

    private void clear() throws IOException {
        for (Path file : list(area)) {
            String name = file.getFileName().toString();
            if (name.endsWith(NEW) || name.endsWith(OLD)) {
                Files.delete(file);
            }
        }
    }

    /** Goes level by level, since at once Java would skip the {@code new} of {@code new/../out} and leave that path broken. */
    private static void create(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            Path parent = directory.getParent();
            if (parent != null) {
                create(parent);
            }
            Files.createDirectories(directory);
        }
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static List<Path> list(Path directory) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            entries.forEach(files::add);
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        return files;
    }

    private record Undo(Path from, Path to) {}
}
