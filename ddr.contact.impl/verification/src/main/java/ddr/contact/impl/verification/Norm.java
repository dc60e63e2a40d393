package ddr.contact.impl.verification;

import java.util.Locale;

/** The four relative L&sup2; errors of the paper's figures. */
public enum Norm {
    /** Of the reconstructed displacement. */
    DISPLACEMENT,
    /** Of the jump across the fracture. */
    JUMP,
    /** Of the gradient of the reconstructed displacement. */
    GRADIENT,
    /** Of the normal traction on the fracture. */
    NORMAL_TRACTION;

    /** Returns its name in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
