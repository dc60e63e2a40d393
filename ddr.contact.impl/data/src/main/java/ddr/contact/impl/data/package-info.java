/**
 * Turns tables and VTK files into fields of place and time.
 *
 * <p>May use the API, {@code mesh.vtu}, {@code text}, {@code text.table} and {@code vtk}.
 */
@NullMarked
package ddr.contact.impl.data;

import org.jspecify.annotations.NullMarked;
