package ddr.contact.api.solver;

/** A step's three displacements for each split vertex, and six stresses for each cell. */
record RockValues(double[] displacements, double[] stresses) {}
