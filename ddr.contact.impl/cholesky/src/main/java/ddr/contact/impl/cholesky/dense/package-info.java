/**
 * The dense matrix operations that a factorisation needs, and their version in plain Java.
 *
 * <p>May use the API.
 */
@Export(attribute = "x-friends:=\"ddr.contact.impl.linear,ddr.contact.impl.blas\"")
@Version("1.0.0")
@NullMarked
package ddr.contact.impl.cholesky.dense;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
