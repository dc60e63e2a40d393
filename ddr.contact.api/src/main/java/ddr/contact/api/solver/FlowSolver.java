package ddr.contact.api.solver;

import ddr.contact.api.Monitor;
import ddr.contact.api.model.Problem;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves problems that have a flow or probes, on top of contact. Hosts need not call it: a {@link ContactSolver} hands such problems to
 * the service of highest ranking.
 */
@ConsumerType
public interface FlowSolver {
    /** As {@link ContactSolver#check}, given the solver of the problem without its flow and probes. */
    ProblemSize check(ContactSolver contact, Problem problem, SolveOptions options, Monitor monitor);

    /** As {@link ContactSolver#open}. The simulation computes the pressures, and so takes {@link Pressures#NONE} alone. */
    Simulation open(ContactSolver contact, Problem problem, SolveOptions options, Monitor monitor);
}
