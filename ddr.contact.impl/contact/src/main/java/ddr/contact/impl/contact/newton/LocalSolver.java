package ddr.contact.impl.contact.newton;

import java.util.BitSet;

/** Solves the contact problem near some faces, with the rest of the model held still. */
@FunctionalInterface
public interface LocalSolver {
    /** Solves nothing. */
    LocalSolver NONE = (equations, residual, flips, setback) -> new BitSet();

    /**
     * Moves the displacement, and returns the faces that it has solved for.
     *
     * @param flips how often each face has changed its place in the active set, or -1 if it has come to rest there
     * @param setback whether the last step raised the residual so far that the worst faces need help, cycling or not
     */
    BitSet improve(Equations equations, Residual residual, int[] flips, boolean setback);
}
