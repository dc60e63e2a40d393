/**
 * What a numerical scheme provides. A scheme knows nothing of friction or of linear solvers.
 *
 * <p>May use {@code api}, {@code api.mesh} and {@code api.model}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.discretisation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
