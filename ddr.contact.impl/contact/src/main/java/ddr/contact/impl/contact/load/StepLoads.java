package ddr.contact.impl.contact.load;

/**
 * All that acts on the rock in one load step.
 *
 * @param share the factor on every load and prescribed displacement: 1, but on the way to a first step that had to be cut
 */
public record StepLoads(double time, PrescribedValues conditions, LoadVector load, double share) {}
