/**
 * Solves networks of conductances, such as those of flow, by conjugate gradients with multigrid or a factorisation.
 *
 * <p>May use the API, {@code cholesky}, {@code cholesky.dense}, {@code cholesky.numeric}, {@code linear.krylov}, {@code linear.multigrid} and {@code linear.sparse}.
 */
@Export(attribute = "x-friends:=\"ddr.contact.impl.flow\"")
@NullMarked
@Version("1.0.0")
package ddr.contact.impl.linear.scalar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
