package ddr.contact.impl.flow.stepping;

/** Flow and contact did not come to agree, or the flow's equations could not be solved. */
final class CouplingFailure extends Exception {
    private static final long serialVersionUID = 1L;

    /** Takes a sentence or two on the likely cause and the remedy. */
    CouplingFailure(String advice) {
        super(advice, null, false, false);
    }
}
