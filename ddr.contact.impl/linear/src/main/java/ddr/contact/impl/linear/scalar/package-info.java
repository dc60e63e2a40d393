/**
 * Solves networks of conductances, such as those of flow, by conjugate gradients with multigrid or a factorisation.
 */
@Export(attribute = "x-friends:=\"ddr.contact.impl.flow\"")
@NullMarked
@Version("1.0.0")
package ddr.contact.impl.linear.scalar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
