package ddr.contact.impl.exodus;

import ddr.contact.api.InputException;

/** The variables of a netCDF file. */
interface NetCdf {
    boolean has(String variable);

    /** Returns the length along each dimension. */
    int[] shape(String variable);

    /** Returns all values, the last dimension running fastest. Characters count as their codes. */
    double[] values(String variable);

    /** Returns an attribute that is text, or an empty one. */
    String text(String variable, String attribute);

    static InputException damaged(String what) {
        return new InputException("The file is truncated or damaged: " + what + ". Copy or save it again.");
    }
}
