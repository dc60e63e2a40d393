package ddr.contact.impl.cholesky.numeric;

/** A factorisation met a pivot that is zero, negative or not finite. */
public final class NotPositiveDefiniteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int unknown;

    NotPositiveDefiniteException(int unknown, double pivot) {
        super("The matrix is not positive definite: the pivot of unknown " + unknown + " is " + pivot + ".");
        this.unknown = unknown;
    }

    /** Returns the pivot's unknown, in the caller's numbering. */
    public int unknown() {
        return unknown;
    }
}
