/**
 * Many solves of one problem: the value at which a fracture slips, and how likely it is to.
 *
 * <p>May use {@code api}, {@code api.model} and {@code api.solver}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
