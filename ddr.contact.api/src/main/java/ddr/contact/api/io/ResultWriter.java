package ddr.contact.api.io;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Writes {@code summary.json}, {@code fractures.csv}, {@code report.html} and the files for ParaView into a folder. Earlier results
 * there are replaced only once the new ones are whole, and no other file is touched.
 */
@ProviderType
public interface ResultWriter {
    /**
     * Finds out, before a long solve, whether results could be written. It leaves nothing behind.
     *
     * @throws InputException if they could not
     */
    void check(Path folder);

    /** Writes a solution, complete or not, of a problem built in memory. */
    void write(Solution solution, Path folder, Monitor monitor) throws IOException;

    /** Writes a solution, complete or not, with a record of the case and the options that produced it. */
    void write(Solution solution, Case source, SolveOptions options, Path folder, Monitor monitor) throws IOException;

    /** Returns the sentences that the report opens with: what slips, when and how far, the margin of what holds, and the estimated error. */
    String verdict(Solution solution, Case source);

    /**
     * Starts to write a run step by step.
     *
     * @param outline what {@link Simulation#outline} gives before the first step
     * @param resume whether to go on from the steps of an unfinished run in the folder, if there is one
     * @throws InputException if that run had another case, mesh, scheme or options
     */
    ResultStream open(Solution outline, Case source, SolveOptions options, Path folder, boolean resume, Monitor monitor)
            throws IOException;
}
