/**
 * Opens mesh files: unpacks them, picks a reader by their content, and says what a file is when none fits.
 *
 * <p>May use the API and {@code mesh.vtu}.
 */
@NullMarked
package ddr.contact.impl.mesh;

import org.jspecify.annotations.NullMarked;
