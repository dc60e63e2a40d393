/**
 * Computes the panels of a factor on several threads, and substitutes with them.
 *
 * <p>May use the API, {@code cholesky.dense} and {@code cholesky.symbolic}.
 */
@Export(attribute = "x-friends:=\"ddr.contact.impl.linear,ddr.contact.impl.blas\"")
@Version("1.0.0")
@NullMarked
package ddr.contact.impl.cholesky.numeric;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
