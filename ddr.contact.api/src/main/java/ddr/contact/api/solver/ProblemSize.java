package ddr.contact.api.solver;

/**
 * How large a problem is under one scheme.
 *
 * @param unknowns displacement components, before any is fixed or condensed
 * @param fractureFaces faces that can open and slip
 * @param bytes an estimate of the memory that solving needs
 */
public record ProblemSize(long unknowns, int fractureFaces, long bytes) {}
