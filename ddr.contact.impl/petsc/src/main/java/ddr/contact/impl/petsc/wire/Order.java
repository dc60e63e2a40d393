package ddr.contact.impl.petsc.wire;

/** What the root asks of the ranks. Nodes and vertices are numbered so that each rank owns one range of them. */
public enum Order {
    /** The rank's nodes with their counts of blocks, its vertices, and the interpolation from all vertices to its nodes. */
    LAYOUT,
    /** Rows of element matrices. It has no answer. */
    ELEMENTS,
    /** The last element has been sent. */
    ASSEMBLE,
    /** All nodes that have conditions. The answer has the places of those that the rank needs, and its own ones' diagonal blocks. */
    CONSTRAIN,
    /** The blocks of those conditions. */
    PREPARE,
    /** A tolerance and a right side. The answer has the iterations, the reduction and the solution. */
    SOLVE,
    /** A vector, for the matrix without conditions. */
    MULTIPLY,
    /** It has no answer. */
    STOP
}
