package ddr.contact.api.solver;

/** What a fracture face does in a load step. The ordinal is the state's number in result files. */
public enum ContactState {
    /** 0: open, with shear below its bound, which only a Tresca threshold allows. */
    OPEN_STICK,
    /** 1: closed, with shear below its bound. */
    CLOSED_STICK,
    /** 2: open, with shear at its bound, which may be zero. */
    OPEN_SLIP,
    /** 3: closed, with shear at its bound. */
    CLOSED_SLIP;

    /** Tells whether the two sides are apart. */
    public boolean isOpen() {
        return this == OPEN_STICK || this == OPEN_SLIP;
    }

    /** Tells whether the shear traction is at its bound, so that the sides are free to slide. */
    public boolean isSlipping() {
        return this == OPEN_SLIP || this == CLOSED_SLIP;
    }
}
