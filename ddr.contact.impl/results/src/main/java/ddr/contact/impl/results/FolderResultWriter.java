package ddr.contact.impl.results;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Workers;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.results.folder.FolderCheck;
import ddr.contact.impl.results.folder.Staging;
import ddr.contact.impl.results.format.Run;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.service.component.annotations.Component;

/** Writes the files of a run side by side into a staging area, and puts them in place once all are whole. */
@Component
public final class FolderResultWriter implements ResultWriter {
    /** More would only queue at the disk. */
    private static final int MOST_THREADS = 4;

    private final Disk disk;

    /** Writes to the file system. */
    public FolderResultWriter() {
        this(Files::newOutputStream);
    }

    FolderResultWriter(Disk disk) {
        this.disk = disk;
    }

    @Override
    public void check(Path folder) {
        try {
            FolderCheck.probe(folder, ResultFiles.FIXED_NAMES);
        } catch (IOException e) {
            throw new InputException(cannotWrite(folder, e) + " Choose another output folder.", e);
        }
    }

    @Override
    public void write(Solution solution, Path folder, Monitor monitor) throws IOException {
        write(new Run(solution, null, SolveOptions.DEFAULT), folder, monitor);
    }

    @Override
    public void write(Solution solution, Case source, SolveOptions options, Path folder, Monitor monitor)
            throws IOException {
        write(new Run(solution, source, options), folder, monitor);
    }

    private void write(Run run, Path folder, Monitor monitor) throws IOException {
        monitor.checkCancelled();
        monitor.progress("write", 0, "");
        ResultFiles files = new ResultFiles(run, monitor);
        try (Staging staging = new Staging(folder, monitor);
                Workers workers =
                        new Workers(Math.min(MOST_THREADS, run.options().threads()), monitor)) {
            writeAll(files.bulk(), staging, workers, monitor);
            writeOne(files.summary(), staging, workers);
            monitor.checkCancelled();
            staging.commit(files.names(), ResultFiles::isOurs, monitor);
        } catch (IOException e) {
            // An interrupt surfaces as a closed channel.
            monitor.checkCancelled();
            throw new IOException(
                    cannotWrite(folder, e) + " Earlier results there are unchanged. Free some space, close any program"
                            + " that holds the files open, or choose another output folder.",
                    e);
        }
        monitor.progress("write", 1, "");
    }

    private void writeAll(List<ResultFile> files, Staging staging, Workers workers, Monitor monitor)
            throws IOException {
        AtomicInteger next = new AtomicInteger();
        try {
            workers.run(worker -> {
                for (int i = next.getAndIncrement(); i < files.size(); i = next.getAndIncrement()) {
                    if (worker == 0) {
                        monitor.progress(
                                "write", (double) i / files.size(), files.get(i).name());
                    }
                    try {
                        writeOne(files.get(i), staging, workers);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void writeOne(ResultFile file, Staging staging, Workers workers) throws IOException {
        try (OutputStream out = disk.create(staging.pathFor(file.name()))) {
            OutputStream buffered = new BufferedOutputStream(new CancellableStream(out, workers), 1 << 16);
            file.content().writeTo(buffered);
            buffered.flush();
        }
    }

    private static String cannotWrite(Path folder, IOException cause) {
        return "Cannot write results to " + folder + ": " + FolderCheck.reason(cause) + ".";
    }

    /** Opens new files. */
    @FunctionalInterface
    interface Disk {
        OutputStream create(Path file) throws IOException;
    }
}
