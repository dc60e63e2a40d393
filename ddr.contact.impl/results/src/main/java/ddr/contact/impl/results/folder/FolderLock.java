package ddr.contact.impl.results.folder;

import ddr.contact.api.Monitor;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;

/** Lets one run at a time write into a folder, in this process or another. A run that is killed loses its lock. */
final class FolderLock implements Closeable {
    private static final long POLL_NANOS = 20_000_000;

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file) throws IOException {
        this.file = file;
        channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /** Waits until the folder is free. */
    static FolderLock acquire(Path folder, Monitor monitor) throws IOException {
        while (true) {
            FolderLock lock = new FolderLock(folder.resolve(".ddr-lock"));
            boolean held = false;
            try {
                if (!lock.tryLock()) {
                    lock.await(monitor);
                }
                held = lock.isCurrent();
                if (held) {
                    return lock;
                }
            } finally {
                if (!held) {
                    lock.channel.close();
                }
            }
        }
    }

    /** Removes the file, and lengthens it so that whoever waits on it sees that it is no longer the one in the folder. */
    @Override
    public void close() {
        try (FileChannel closing = channel) {
            Files.deleteIfExists(file);
            closing.write(ByteBuffer.allocate(1), closing.size());
        } catch (IOException ignored) {
            // The lock goes with the channel, and the next run takes over a file that stays.
        }
    }

    private void await(Monitor monitor) {
        monitor.progress("write", Double.NaN, "waiting for another run that writes into the same folder");
        while (!tryLock()) {
            monitor.checkCancelled();
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private boolean tryLock() {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException unsupported) {
            // Some network file systems have no locks, and results must be written there too.
            return true;
        }
    }

    private boolean isCurrent() throws IOException {
        try {
            return Files.size(file) == channel.size();
        } catch (NoSuchFileException removed) {
            return false;
        }
    }
}
