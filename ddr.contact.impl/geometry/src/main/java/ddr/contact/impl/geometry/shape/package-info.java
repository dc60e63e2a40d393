/**
 * Plane polygons and triangulated surfaces, and how they lie to each other.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.geometry.shape;

import org.jspecify.annotations.NullMarked;
