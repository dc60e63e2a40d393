/**
 * Reads Gmsh's {@code .msh} files: formats 1, 2, 4.0 and 4.1, as text or binary.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.mesh.gmsh;

import org.jspecify.annotations.NullMarked;
