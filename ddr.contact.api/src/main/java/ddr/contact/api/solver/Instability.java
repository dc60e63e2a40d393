package ddr.contact.api.solver;

/**
 * Slip that cannot go on slowly: it would accelerate, as an earthquake does.
 *
 * @param time when stability is lost
 * @param fracture the name of the fracture, as in {@link Solution#fractures}
 * @param area that of the patch that slips then; in plane strain, its length
 */
public record Instability(double time, String fracture, double area) {}
