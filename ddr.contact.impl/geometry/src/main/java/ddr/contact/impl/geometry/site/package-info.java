/**
 * Prepares the surfaces of a geometry for meshing: chooses cell sizes, mends near misses, and clips to the box.
 *
 * <p>May use the API, {@code geometry.files}, {@code geometry.shape} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.geometry.site;

import org.jspecify.annotations.NullMarked;
