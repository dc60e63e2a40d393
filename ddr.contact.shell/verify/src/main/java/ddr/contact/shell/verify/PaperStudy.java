package ddr.contact.shell.verify;

/** What {@code verify} can run. The first three are the experiments of the same names. */
enum PaperStudy {
    FRICTIONLESS,
    TRESCA,
    INCOMPRESSIBLE,
    CONDITIONING,
    NETWORK
}
