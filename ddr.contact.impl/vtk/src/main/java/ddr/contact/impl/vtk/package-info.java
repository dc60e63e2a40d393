/**
 * Reads VTK's legacy files, and those that list others: multiblock and parallel files, and time series.
 *
 * <p>May use the API, {@code mesh.vtu} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.vtk;

import org.jspecify.annotations.NullMarked;
