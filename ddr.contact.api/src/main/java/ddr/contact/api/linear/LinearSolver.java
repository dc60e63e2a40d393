package ddr.contact.api.linear;

import ddr.contact.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the linear systems of Newton's method. The service of highest ranking is used. */
@ConsumerType
public interface LinearSolver {
    /** Returns about how many bytes {@link #assemble} and the solves will need, without assembling. */
    long memory(ElementMatrices matrices, LinearMethod method);

    /** Sums the element matrices, asking for each exactly once. The workers stay open for as long as the system does. */
    LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers);
}
