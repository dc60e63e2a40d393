/**
 * Finds points and lines in a mesh, and measures its cells and faces.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.flow.place;

import org.jspecify.annotations.NullMarked;
