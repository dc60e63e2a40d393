/**
 * The private half of {@code api.mesh}: finds faces and edges, orients cells, sews cracks and looks for defects. It is
 * not exported, and nothing in it is API.
 *
 * <p>May use {@code api} and {@code api.mesh}.
 */
@NullMarked
package ddr.contact.api.mesh.build;

import org.jspecify.annotations.NullMarked;
