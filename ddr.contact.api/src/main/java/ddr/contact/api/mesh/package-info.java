/**
 * Meshes of general polyhedra, their groups, and their splitting along fractures.
 *
 * <p>May use {@code api} and {@code api.mesh.build}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
