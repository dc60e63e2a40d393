package ddr.contact.impl.results.format;

import ddr.contact.api.io.Case;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * A solution and what produced it.
 *
 * @param solution what to write
 * @param source the case, or null for a problem built in memory
 * @param options the solver's options, on record only together with a case
 */
public record Run(Solution solution, @Nullable Case source, SolveOptions options) {}
