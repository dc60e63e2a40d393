/**
 * Meshes a geometry: gathers its surfaces, repairs them, and has Gmsh fill the box.
 *
 * <p>May use the API, {@code geometry.gmsh} and {@code geometry.site}.
 */
@NullMarked
package ddr.contact.impl.geometry;

import org.jspecify.annotations.NullMarked;
