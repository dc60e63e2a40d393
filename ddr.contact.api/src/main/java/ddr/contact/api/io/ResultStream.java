package ddr.contact.api.io;

import ddr.contact.api.solver.NoSolutionException;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The results of a run that is under way. Its steps go to the subfolder {@code unfinished} as they come, where they can be read
 * whatever ends the run. Earlier results stay until {@link #finish}. It belongs to one thread.
 */
@ProviderType
public interface ResultStream extends Closeable {
    /** Returns the steps so far, those of a resumed run included. They are read from disk when they are asked for. */
    List<Step> steps();

    /** Writes the next step, which needs its rock, and keeps the warnings so far for a run that resumes this one. */
    void append(Step step, List<String> warnings) throws IOException;

    /**
     * Writes the summary and the report, and puts all files in place of the earlier results.
     *
     * @param outline how the run ended, as {@link Simulation#outline} or {@link NoSolutionException#partial} gives it
     * @return the solution with all steps and warnings; its steps stay readable after {@link #close}
     */
    Solution finish(Solution outline) throws IOException;

    /** Lets other runs write into the folder. The steps of an unfinished run stay, to be resumed. */
    @Override
    void close() throws IOException;
}
