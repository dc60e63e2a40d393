/**
 * Reads VTK's XML unstructured grids, which can hold general polyhedra.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.mesh.vtu;

import org.jspecify.annotations.NullMarked;
