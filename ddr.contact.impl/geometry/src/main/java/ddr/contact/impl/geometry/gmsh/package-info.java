/**
 * Writes a script for Gmsh, runs it as a separate process, and names the groups of its mesh.
 *
 * <p>May use the API, {@code geometry.shape}, {@code geometry.site} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.geometry.gmsh;

import org.jspecify.annotations.NullMarked;
