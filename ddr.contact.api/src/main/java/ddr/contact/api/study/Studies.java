package ddr.contact.api.study;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.solver.NoSolutionException;
import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** Runs studies. Runs that share a mesh and moduli share one matrix, and the others go side by side as far as memory allows. */
@ProviderType
public interface Studies {
    /**
     * Finds for each fracture the first value of a parameter, on the way from one end of a range to the other, at which it slips. The
     * range is scanned in eighths and then halved down to a thousandth, so slip within a narrower window can be missed.
     *
     * @return by fracture; empty for one that holds throughout
     * @throws InputException if the range is empty, or the problem refuses a value in it
     * @throws NoSolutionException if a run does not converge
     */
    Map<String, OptionalDouble> critical(Study study, String parameter, double from, double to, Monitor monitor)
            throws IOException;

    /**
     * Solves every run of a sweep, or of its part, that the study's folder does not hold yet. A run that fails is a result.
     *
     * @throws InputException if the problem refuses each of the first runs, or the folder holds other files of the same names
     */
    SweepResult sweep(Study study, Sweep sweep, Monitor monitor) throws IOException;
}
