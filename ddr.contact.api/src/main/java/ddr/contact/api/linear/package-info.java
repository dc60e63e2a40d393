/**
 * What a linear solver provides. Unknowns come in nodes of three: entry {@code 3 * node + axis} of a vector.
 *
 * <p>May use {@code api}.
 */
@Export
@Version("1.1.0")
@NullMarked
package ddr.contact.api.linear;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
