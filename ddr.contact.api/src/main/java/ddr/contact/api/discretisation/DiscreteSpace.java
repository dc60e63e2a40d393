package ddr.contact.api.discretisation;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A scheme's unknowns on one mesh. They come in <em>nodes</em>, each a vector in the global axes. Nodes that cells can share are
 * numbered from 0; those inside a cell have local numbers only, and the solver condenses them. Immutable.
 */
@ConsumerType
public interface DiscreteSpace {
    /** Returns the number of shared nodes. */
    int nodeCount();

    /** Returns the shared nodes of each cell, in the cell's local order. */
    IndexLists cellNodes();

    /** Returns how many nodes lie inside each cell. In the local order they follow the shared ones. */
    int interiorNodeCount();

    /** Returns the shared nodes that prescribing the displacement on a boundary face fixes. */
    int[] boundaryNodes(int face);

    /**
     * Returns the mean jump over each fracture face, from the nodes of its two cells. The first entry of a row is a node that no
     * other row holds, no boundary fixes and no vertex value needs; the solver trades it for the jump.
     */
    SparseRows meanJumps();

    /** Returns the displacement at each split vertex, from the shared nodes. */
    SparseRows vertexValues();

    /** Returns each shared node's value from values at the split vertices. It must be exact for rigid motions. */
    SparseRows vertexInterpolation();

    /** Returns new working storage for one thread. */
    CellKernel newKernel();
}
