/**
 * Sparse Cholesky factorisation of block matrices: an {@link Analysis} of the pattern, then a {@link Cholesky} of the values.
 *
 * <p>May use the API, {@code cholesky.dense}, {@code cholesky.numeric}, {@code cholesky.ordering} and
 * {@code cholesky.symbolic}.
 */
@Export(attribute = "x-friends:=\"ddr.contact.impl.linear,ddr.contact.impl.blas\"")
@NullMarked
@Version("1.0.0")
package ddr.contact.impl.cholesky;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
