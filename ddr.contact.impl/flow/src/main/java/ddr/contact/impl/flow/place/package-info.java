/**
 * Finds points and lines in a mesh, and measures its cells and faces.
 */
@NullMarked
package ddr.contact.impl.flow.place;

import org.jspecify.annotations.NullMarked;
