package ddr.contact.api.discretisation;

/** What a body force is tested against. */
public enum LoadRule {
    /** The cell's mean displacement, as the schemes were published. */
    MEAN,
    /** The scheme's reconstruction of the displacement, which gains a second-order scheme one order in the L&sup2; error. */
    QUADRATIC
}
