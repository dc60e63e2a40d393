package ddr.contact.impl.mesh.vtu;

import java.util.List;
import java.util.function.Supplier;

/**
 * An array of a grid.
 *
 * @param components the name of each, which may be empty
 * @param values those of the first point or cell, then of the next; decoded when asked for
 */
public record GridArray(String name, boolean onPoints, List<String> components, Supplier<double[]> values) {}
