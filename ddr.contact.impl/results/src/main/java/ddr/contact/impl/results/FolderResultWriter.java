package ddr.contact.impl.results;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.ResultStream;
import ddr.contact.api.io.ResultWriter;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.impl.results.folder.FolderCheck;
import ddr.contact.impl.results.format.Findings;
import ddr.contact.impl.results.format.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Writes the results of a run into a folder, at once or step by step. */
@Component
public final class FolderResultWriter implements ResultWriter {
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
            throw new InputException(ResultFolder.cannotWrite(folder, e) + " Choose another output folder.", e);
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

    @Override
    public String verdict(Solution solution, Case source) {
        return Findings.of(new Run(solution, source, source.options())).text();
    }

    @Override
    public ResultStream open(
            Solution outline, Case source, SolveOptions options, Path folder, boolean resume, Monitor monitor)
            throws IOException {
        return new FolderResultStream(
                new Run(outline, source, options), source, new ResultFolder(folder, disk, monitor), resume, monitor);
    }

    private void write(Run run, Path folder, Monitor monitor) throws IOException {
        monitor.checkCancelled();
        try (ResultFolder target = new ResultFolder(folder, disk, monitor)) {
            target.replace(
                    new ResultFiles(run, Optional.empty(), Duration.ZERO, monitor),
                    name -> Optional.empty(),
                    run.options().threads());
        }
    }

    /** Opens new files. */
    @FunctionalInterface
    interface Disk {
        OutputStream create(Path file) throws IOException;
    }
}
