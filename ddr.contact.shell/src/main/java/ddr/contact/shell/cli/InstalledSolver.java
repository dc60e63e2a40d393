package ddr.contact.shell.cli;

import ddr.contact.api.solver.ContactSolver;
import org.osgi.framework.Bundle;

/**
 * A solver service, and the bundle of its scheme.
 *
 * @param selected whether it solves a case that names no scheme
 */
public record InstalledSolver(ContactSolver solver, Bundle bundle, boolean selected) {
    public String scheme() {
        return solver.scheme();
    }
}
