/**
 * The files for ParaView, in VTK's XML formats.
 *
 * <p>May use the API, {@code results.format} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.results.vtk;

import org.jspecify.annotations.NullMarked;
