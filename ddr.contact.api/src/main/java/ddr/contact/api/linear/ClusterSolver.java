package ddr.contact.api.linear;

import org.osgi.annotation.versioning.ConsumerType;

/** Solves linear systems on several processes, which may be on other machines. It is used only where a solve asks for ranks. */
@ConsumerType
public interface ClusterSolver {
    /** Returns a solver that starts so many processes for each matrix, and ends them when that is closed. */
    LinearSolver onRanks(int ranks);
}
