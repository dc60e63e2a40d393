/**
 * The physical problem: materials, fractures, supports and loads, in any consistent units.
 *
 * <p>May use {@code api} and {@code api.mesh}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
