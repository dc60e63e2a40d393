/**
 * Solving a problem, and its results.
 *
 * <p>May use {@code api}, {@code api.discretisation}, {@code api.linear}, {@code api.mesh} and {@code api.model}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
