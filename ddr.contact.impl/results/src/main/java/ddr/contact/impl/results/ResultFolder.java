package ddr.contact.impl.results;

import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.impl.results.folder.FolderCheck;
import ddr.contact.impl.results.folder.Staging;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A folder of results, which one run at a time may write. Files are written side by side, and put in place once all are whole. */
final class ResultFolder implements Closeable {
    /** More would only queue at the disk. */
    private static final int MOST_THREADS = 4;

    private final Path folder;
    private final FolderResultWriter.Disk disk;
    private final Monitor monitor;
    private @Nullable Staging staging;

    ResultFolder(Path folder, FolderResultWriter.Disk disk, Monitor monitor) {
        this.folder = folder;
        this.disk = disk;
        this.monitor = monitor;
    }

    static String cannotWrite(Path folder, IOException cause) {
        return "Cannot write results to " + folder + ": " + FolderCheck.reason(cause) + ".";
    }

    Path path() {
        return folder;
    }

    /** Creates the folder if need be, and keeps other runs out until {@link #close}. */
    Staging claim() throws IOException {
        if (staging == null) {
            staging = new Staging(folder, monitor);
        }
        return staging;
    }

    /** Replaces the earlier results. A file that is {@code ready} elsewhere is taken from there, and stays there too. */
    void replace(ResultFiles files, Function<String, Optional<Path>> ready, int threads) throws IOException {
        monitor.progress("write", 0, "");
        try (Workers workers = new Workers(Math.min(MOST_THREADS, threads), monitor)) {
            Staging area = claim();
            List<ResultFile> missing = new ArrayList<>();
            for (ResultFile file : files.bulk()) {
                Optional<Path> written = ready.apply(file.name());
                if (written.isPresent()) {
                    area.adopt(file.name(), written.get());
                } else {
                    missing.add(file);
                }
            }
            writeAll(missing, area, workers);
            write(files.summary(), area.pathFor(files.summary().name()), workers::checkCancelled);
            monitor.checkCancelled();
            area.commit(files.names(), ResultFiles::isOurs, monitor);
        } catch (IOException e) {
            throw explained(e);
        }
        monitor.progress("write", 1, "");
    }

    void write(ResultFile file, Path target, Runnable checkCancelled) throws IOException {
        try (OutputStream out = disk.create(target)) {
            OutputStream buffered = new BufferedOutputStream(new CancellableStream(out, checkCancelled), 1 << 16);
            file.content().writeTo(buffered);
            buffered.flush();
        }
    }

    IOException explained(IOException failure) {
        // An interrupt surfaces as a closed channel.
        monitor.checkCancelled();
        return new IOException(
                cannotWrite(folder, failure)
                        + " Earlier results there are unchanged. Free some space, close any program"
                        + " that holds the files open, or choose another output folder.",
                failure);
    }

    @Override
    public void close() {
        if (staging != null) {
            staging.close();
            staging = null;
        }
    }

    private void writeAll(List<ResultFile> files, Staging area, Workers workers) throws IOException {
        AtomicInteger next = new AtomicInteger();
        try {
            workers.run(worker -> {
                for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
                    if (worker == 0) {
                        monitor.progress(
                                "write", (double) i / files.size(), files.get(i).name());
                    }
                    try {
                        write(files.get(i), area.pathFor(files.get(i).name()), workers::checkCancelled);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
