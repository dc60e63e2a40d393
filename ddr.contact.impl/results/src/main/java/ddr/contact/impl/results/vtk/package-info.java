/** The files for ParaView, in VTK's XML formats. */
@NullMarked
package ddr.contact.impl.results.vtk;

import org.jspecify.annotations.NullMarked;
