package ddr.contact.impl.contact;

/**
 * All that acts on the rock in one load step.
 *
 * @param share the factor on every load and prescribed displacement: 1, but on the way to a first step that had to be cut
 */
record Loading(double time, Conditions conditions, Load load, double share) {}
