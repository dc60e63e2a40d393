package ddr.contact.impl.contact.stepping;

import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.model.FractureLaw;
import java.util.List;
import java.util.function.Supplier;

/**
 * The services that a solver is made of.
 *
 * @param laws gives the laws that are installed just now, by falling ranking; it is asked often
 */
public record SolverParts(
        Discretisation scheme, LinearSolver linear, Supplier<List<FractureLaw>> laws, IterationLimits limits) {}
