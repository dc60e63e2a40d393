package ddr.contact.api.solver;

import ddr.contact.api.Vector3;

/** The displacement and the whole pressure at a probe, as means over all cells or faces that touch it. */
public record ProbeResult(Vector3 displacement, double porePressure) {}
