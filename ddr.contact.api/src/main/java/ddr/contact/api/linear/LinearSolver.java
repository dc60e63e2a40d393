package ddr.contact.api.linear;

import ddr.contact.api.Workers;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves the linear systems of Newton's method. The service of highest ranking is used. */
@ConsumerType
public interface LinearSolver {
    /** Returns about how many bytes {@link #assemble} and the solves will need, without assembling. */
    long memory(ElementMatrices matrices, LinearMethod method);

    /**
     * Returns about how many bytes a factorisation of the whole matrix would add to {@link #memory}, on the heap or off it, or 0 if none
     * is likely. It may take as long as a few solves.
     */
    default long factorMemory(ElementMatrices matrices, LinearMethod method, Workers workers) {
        return 0;
    }

    /** Sums the element matrices, asking for each exactly once. The workers stay open for as long as the system does. */
    LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers);
}
