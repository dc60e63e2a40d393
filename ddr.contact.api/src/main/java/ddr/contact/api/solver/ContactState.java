package ddr.contact.api.solver;

/** What a fracture face does in a load step. The ordinal is the state's number in result files. */
public enum ContactState {
    /** 0: open and not sliding, which only a Tresca threshold allows. */
    OPEN_STICK,
    /** 1: closed and not sliding, though the shear may rest at its bound. */
    CLOSED_STICK,
    /** 2: open, and sliding or without any strength. */
    OPEN_SLIP,
    /** 3: closed and sliding in this step. */
    CLOSED_SLIP;

    /** Tells whether the two sides are apart. */
    public boolean isOpen() {
        return this == OPEN_STICK || this == OPEN_SLIP;
    }

    /** Tells whether the sides slide in this step, or are apart with nothing to stop them. */
    public boolean isSlipping() {
        return this == OPEN_SLIP || this == CLOSED_SLIP;
    }
}
