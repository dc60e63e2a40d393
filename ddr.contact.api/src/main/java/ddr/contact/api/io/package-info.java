/**
 * Reading meshes and cases, and writing results.
 *
 * <p>May use {@code api}, {@code api.mesh}, {@code api.model} and {@code api.solver}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
