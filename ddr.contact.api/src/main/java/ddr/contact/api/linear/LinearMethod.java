package ddr.contact.api.linear;

/** How linear systems are solved. */
public enum LinearMethod {
    /** Whichever suits the size and the materials, with a change of method if iterations stall. */
    AUTO,
    /** A sparse factorisation: robust, but its time and memory grow faster than the mesh. */
    DIRECT,
    /** A multilevel Krylov method: time and memory in proportion to the mesh, but slow as Poisson's ratio nears 0.5. */
    ITERATIVE
}
