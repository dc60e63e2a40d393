/**
 * The files for ParaView, in VTK's XML formats.
 *
 * <p>May use the API and {@code results.format}.
 */
@NullMarked
package ddr.contact.impl.results.vtk;

import org.jspecify.annotations.NullMarked;
